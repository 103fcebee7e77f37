class A {
    void cp(String src, String dst) {}
    void a(String x, String y) {
        cp(y, x);
<<<<<<< left -- pleach: left reordered the parameters or fields of `cp`, right added a use of it
=======
        cp("backup", y);
>>>>>>> right
    }
}
