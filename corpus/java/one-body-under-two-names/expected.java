class Basket {
    java.util.List<Integer> prices;

    int total() {
        int sum = 0;
        for (int price : prices) sum += price;
        return sum;
    }

    int sumOfPrices() {
        int sum = 0;
        for (int price : prices) sum += price;
        return sum;
    }
}
