class Cart {
    int count;
}
