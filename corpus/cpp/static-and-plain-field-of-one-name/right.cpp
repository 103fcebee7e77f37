struct Cart {
    int id;
    static const int limit = 3;
};
