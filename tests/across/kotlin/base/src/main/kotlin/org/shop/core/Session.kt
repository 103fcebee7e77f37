package org.shop.core

open class Session(val host: String, port: Int = 80) {
    fun shutdown(force: Boolean) { println("$host is down") }

    open fun greet(name: String) = name

    companion object {
        fun local() = Session("localhost")
    }
}

interface Store<T> {
    fun put(value: T)
}

fun connect(host: String) = Session(host)

object Limits {
    val most = 3
}

fun String.tidy() = trim()
