class A {
<<<<<<< left -- pleach: this would not parse
    static void F(int a, params int[] b) { }
=======
    static void F(int a, int[] b, int c) { }
>>>>>>> right
}
