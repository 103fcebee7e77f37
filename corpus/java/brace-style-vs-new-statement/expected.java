class Shop {
    void f()
    {
        f();
        System.gc();
    }
}
