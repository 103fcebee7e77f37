class Shop {
    java.util.function.IntUnaryOperator f = n -> {
        g(n);
        g(1);
<<<<<<< left -- pleach: `x` is now `n`
        return 0;
=======
        return x;
>>>>>>> right
    };

    static void g(int n) {}
}
