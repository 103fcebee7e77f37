class Shop {
<<<<<<< left
    void c(java.util.List<String> n) {}
=======
    void c(java.util.List<Long> m) {}
>>>>>>> right

    void a() {}

    void b() {}
}
