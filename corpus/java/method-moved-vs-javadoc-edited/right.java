class Shop {
    /** Older. */
    void f() {}

    void g() {}

    void h() {}
}
