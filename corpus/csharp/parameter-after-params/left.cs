class A {
    static void F(int a, params int[] b) { }
}
