class A {
    @Tag("y")
    void f() {}
}
