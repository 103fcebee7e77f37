class Shop {
<<<<<<< left -- pleach: both sides added `Shop.c(java.util.List)`, differently: left has `void c(java.util.List<String> n) {}`, right `void c(java.util.List<Long> m) {}`
    void c(java.util.List<String> n) {}
=======
    void c(java.util.List<Long> m) {}
>>>>>>> right

    void a() {}

    void b() {}
}
