package org.shop.app;

import org.shop.core.*;

public class Till {
    private Session session;

    void run(Basket basket) {
        // more
    }
}
