class Cart extends Base {
    int count;

    @Override
    public String toString() {
        return "cart";
    }
}
