fun send(items: List<String>) {
    items.forEach {
        open()
        println(it)
        flush()
        close()
    }
}
