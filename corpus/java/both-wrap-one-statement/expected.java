class Shop {
    void f(int id) {
<<<<<<< left
        if (id != 0) {
=======
        if (id > 0) {
>>>>>>> right
            revoke(id, "lease");
        }
    }

    void revoke(int id, String kind) {}
}
