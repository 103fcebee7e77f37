package org.shop.app

import org.shop.core.*

class Till(private val session: Session) {
    fun run() {
        // more
    }
}
