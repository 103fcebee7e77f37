class Shop {
    void f(int id) {
        revoke(id, "lease");
    }

    void revoke(int id, String kind) {}
}
