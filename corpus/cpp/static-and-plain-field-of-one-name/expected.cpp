struct Cart {
    int id;
<<<<<<< left -- pleach: `limit` would be declared twice
    int limit = 3;
=======
    static const int limit = 3;
>>>>>>> right
};
