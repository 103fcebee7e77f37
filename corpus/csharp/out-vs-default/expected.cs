class A {
<<<<<<< left
    static void F(out int a) { }
=======
    static void F(int a = 0) { }
>>>>>>> right
}
