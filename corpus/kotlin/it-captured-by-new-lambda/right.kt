fun report(orders: List<Order>, lock: Lock?) {
    orders.forEach {
        println("order " + it)
    }
}
