class A {
    static void F(int n, string s) { }
}
