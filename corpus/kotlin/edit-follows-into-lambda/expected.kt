fun send(items: List<String>) {
    for (item in items) {
        transaction {
            open(item)
            write(item, flush = true)
            close(item)
        }
    }
}
