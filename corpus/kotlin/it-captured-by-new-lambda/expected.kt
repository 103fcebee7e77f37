fun report(orders: List<Order>, lock: Lock?) {
    orders.forEach {
        lock?.let {
<<<<<<< left -- pleach: right added `it`, left put it in another lambda with `it`
            println("order")
=======
            println("order " + it)
>>>>>>> right
        }
    }
}
