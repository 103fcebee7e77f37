class Shop {
    void f() {
        Runnable later = () -> {
            g("open", 3);
        };
        later.run();
    }

    void g(String s, int n) {}
}
