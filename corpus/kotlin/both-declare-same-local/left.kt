fun send(items: List<String>) {
    items.forEach {
        val size = 1
        open()
        println(it)
        flush()
        close()
    }
}
