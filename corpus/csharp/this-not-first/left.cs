class A {
    static void F(this string s) { }
}
