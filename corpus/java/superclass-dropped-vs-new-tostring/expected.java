class Cart {
    int count;

    @Override
    public String toString() {
        return "cart";
    }
}
