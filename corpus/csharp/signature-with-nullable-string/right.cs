class A {
    int x;
    void M(string? s) { b(); }
}
