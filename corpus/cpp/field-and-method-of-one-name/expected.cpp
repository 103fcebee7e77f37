struct Cart {
    int id;
<<<<<<< left -- pleach: `size` would be declared twice
    int size;
=======
    int size() const { return 0; }
>>>>>>> right
};
