fun load() {
    try {
        read()
    } catch (e: IOException) {
        retry()
        pause()
    }
}
