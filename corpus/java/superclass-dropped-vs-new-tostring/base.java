class Cart extends Base {
    int count;
}
