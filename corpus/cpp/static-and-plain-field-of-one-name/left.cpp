struct Cart {
    int id;
    int limit = 3;
};
