class Shop {
    static class Util {
        static int zero() {
            return 0;
        }

        static int twice(int n) {
            return Math.multiplyExact(n, 2);
        }
    }
}
