class Shop {
    java.util.function.IntUnaryOperator f = n -> {
        g(n);
        g(1);
        return 0;
    };

    static void g(int n) {}
}
