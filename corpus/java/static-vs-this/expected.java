class A {
    int n;
    static int f() {
<<<<<<< left
        return 1;
=======
        return this.n;
>>>>>>> right
    }
}
