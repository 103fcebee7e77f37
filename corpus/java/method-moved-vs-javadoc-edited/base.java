class Shop {
    /** Old. */
    void f() {}

    void g() {}

    void h() {}
}
