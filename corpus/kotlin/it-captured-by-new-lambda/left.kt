fun report(orders: List<Order>, lock: Lock?) {
    orders.forEach {
        lock?.let {
            println("order")
        }
    }
}
