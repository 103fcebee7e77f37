fun send(items: List<String>) {
    for (item in items) {
        open(item)
        write(item)
        close(item)
    }
}
