class A {
<<<<<<< left
    static void F(this string s) { }
=======
    static void F(int n, string s) { }
>>>>>>> right
}
