class Shop {
    void f() throws java.io.IOException {}
}
