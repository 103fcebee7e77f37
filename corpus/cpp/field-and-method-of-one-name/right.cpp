struct Cart {
    int id;
    int size() const { return 0; }
};
