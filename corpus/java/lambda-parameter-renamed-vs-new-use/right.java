class Shop {
    java.util.function.IntUnaryOperator f = x -> {
        g(x);
        g(1);
        return x;
    };

    static void g(int n) {}
}
