class A {
    @Tag("x")
    void f() {}
}
