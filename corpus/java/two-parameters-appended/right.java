class Shop {
    void f(int a, String b) {}
}
