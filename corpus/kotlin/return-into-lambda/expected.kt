fun send(items: List<String>) {
    for (item in items) {
        executor.submit {
            open(item)
<<<<<<< left -- pleach: right added `return`, left put it in another function
=======
            if (item.isEmpty()) return
>>>>>>> right
            write(item)
            close(item)
        }
    }
}
