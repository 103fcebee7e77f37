package org.shop.core;

public class Basket {
    public int getTotal() { return 0; }
}
