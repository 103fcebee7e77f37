struct Cart {
    int id;
};
