fun send(items: List<String>) {
    items.forEach {
        open(create = true)
        println(it)
        flush()
        close()
    }
}
