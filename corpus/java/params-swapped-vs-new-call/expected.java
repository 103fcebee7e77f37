class A {
    void cp(String src, String dst) {}
    void a(String x, String y) {
        cp(y, x);
<<<<<<< left
=======
        cp("backup", y);
>>>>>>> right
    }
}
