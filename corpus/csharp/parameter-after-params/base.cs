class A {
    static void F(int a, int[] b) { }
}
