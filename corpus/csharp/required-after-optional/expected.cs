class A {
<<<<<<< left -- pleach: this would not parse
    static void F(int a, int b = 1) { }
=======
    static void F(int a, int b, int c) { }
>>>>>>> right
}
