class A {
    @Tag("a")
    void f() {}
}
