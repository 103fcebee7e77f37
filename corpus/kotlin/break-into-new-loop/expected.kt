fun send(items: List<String>) {
    for (item in items) {
        while (pending()) {
            open(item)
<<<<<<< left -- pleach: right added `break`, left put it in another loop
=======
            if (item.isEmpty()) break
>>>>>>> right
            write(item)
            close(item)
        }
    }
}
