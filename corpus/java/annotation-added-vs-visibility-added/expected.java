class Shop {
    @Deprecated
    public void f() {}
}
