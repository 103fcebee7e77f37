package org.shop.core;

public interface Store {
    void put(String key, String value);

    default int sizeInBytes() { return 0; }
}
