package org.shop.core;

public class Basket extends java.util.ArrayList<String> {
    @Override
    public void clear() {}

    public int total() { return 0; }

    int load(Store store) { return store.sizeInBytes(); }
}
