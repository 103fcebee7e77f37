class A {
<<<<<<< left -- pleach: this would not parse
    static void F(out int a) { }
=======
    static void F(int a = 0) { }
>>>>>>> right
}
