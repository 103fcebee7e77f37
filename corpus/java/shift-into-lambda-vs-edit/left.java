class Shop {
    void f() {
        Runnable later = () -> {
            g("open", 1);
        };
        later.run();
    }

    void g(String s, int n) {}
}
