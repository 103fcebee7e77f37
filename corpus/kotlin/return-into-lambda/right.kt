fun send(items: List<String>) {
    for (item in items) {
        open(item)
        if (item.isEmpty()) return
        write(item)
        close(item)
    }
}
