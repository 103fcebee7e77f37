class Basket {
    java.util.List<Integer> prices;
}
