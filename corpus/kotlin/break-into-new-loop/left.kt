fun send(items: List<String>) {
    for (item in items) {
        while (pending()) {
            open(item)
            write(item)
            close(item)
        }
    }
}
