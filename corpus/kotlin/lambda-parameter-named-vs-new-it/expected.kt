fun send(items: List<String>) {
    items.forEach { item ->
        open()
        println(item)
        flush()
        close()
<<<<<<< left -- pleach: right added `it`, left took its lambda with `it` away
=======
        log(it)
>>>>>>> right
    }
}
