class A {
    static void F(out int a) { }
}
