class Basket {
    java.util.List<Integer> prices;

    int sumOfPrices() {
        int sum = 0;
        for (int price : prices) sum += price;
        return sum;
    }
}
