class A {
    int n;
    static int f() {
<<<<<<< left -- pleach: left changed where code may use `n`, right added a use of it
        return 1;
=======
        return this.n;
>>>>>>> right
    }
}
