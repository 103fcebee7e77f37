class Shop {
    int f(int a) {
        int b = a * 2;
        a++;
        a--;
        return a + b;
    }
}
