class Shop {
    void f()
    {
        System.gc();
    }
}
