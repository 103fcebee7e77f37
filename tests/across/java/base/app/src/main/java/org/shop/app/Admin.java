package org.shop.app;

public class Admin extends org.shop.core.Session {
    public Admin() { super(null); }
}
