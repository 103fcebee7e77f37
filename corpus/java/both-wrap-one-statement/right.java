class Shop {
    void f(int id) {
        if (id > 0) {
            revoke(id, "lease");
        }
    }

    void revoke(int id, String kind) {}
}
