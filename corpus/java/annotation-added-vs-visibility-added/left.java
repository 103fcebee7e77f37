class Shop {
    public void f() {}
}
