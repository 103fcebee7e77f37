struct Cart {
    int id;
    int size;
};
