fun send(items: List<String>) {
    items.forEach {
<<<<<<< left -- pleach: `size` would be declared twice
        val size = 1
=======
>>>>>>> right
        open()
        println(it)
        flush()
        close()
<<<<<<< left -- pleach: `size` would be declared twice
=======
        val size = 2
>>>>>>> right
    }
}
