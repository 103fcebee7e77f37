fun send(items: List<String>) {
    for (item in items) {
        open(item)
        if (item.isEmpty()) break
        write(item)
        close(item)
    }
}
