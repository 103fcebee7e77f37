class A {
    static void F(string s) { }
}
