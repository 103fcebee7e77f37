fun send(items: List<String>) {
    for (item in items) {
        executor.submit {
            open(item)
            write(item)
            close(item)
        }
    }
}
