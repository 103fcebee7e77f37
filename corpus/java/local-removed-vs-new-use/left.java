class Shop {
    int f(int a) {
        a++;
        a--;
        return a;
    }
}
