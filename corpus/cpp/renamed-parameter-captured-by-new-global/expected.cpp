int limit = 3;
int f(int max) {
<<<<<<< left -- pleach: left changed what is meant by `limit`, right added a use of it
=======
    check(limit);
>>>>>>> right
    return max;
}
