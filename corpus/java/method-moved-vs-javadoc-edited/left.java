class Shop {
    void g() {}

    void h() {}

    /** Old. */
    void f() {}
}
