fun send(items: List<String>) {
    items.forEach {
        open()
        println(it)
        flush()
        close()
        log(it.lines().map { it.length })
    }
}
