class A {
<<<<<<< left -- pleach: this would not parse
    static void F(this string s) { }
=======
    static void F(int n, string s) { }
>>>>>>> right
}
