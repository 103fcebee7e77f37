fun send(items: List<String>) {
    items.forEach { item ->
        open()
        println(item)
        flush()
        close()
    }
}
