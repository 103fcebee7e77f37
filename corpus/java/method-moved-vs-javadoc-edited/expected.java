class Shop {
    void g() {}

    void h() {}

    /** Older. */
    void f() {}
}
