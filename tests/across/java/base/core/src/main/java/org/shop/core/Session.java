package org.shop.core;

public class Session {
    public static final int LIMIT = 3;
    protected Store store;

    public Session(Store store) { this.store = store; }

    public void shutdown() { store.put("state", "down"); }

    public Store store() { return store; }

    public static Session open() { return new Session(null); }

    public String name() { return "session"; }
}
