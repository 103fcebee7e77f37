class A {
<<<<<<< left
    @Tag("x")
=======
    @Tag("y")
>>>>>>> right
    void f() {}
}
