class Shop {
    java.util.function.IntUnaryOperator f = x -> {
        g(x);
        g(1);
        return 0;
    };

    static void g(int n) {}
}
