fun load() {
    try {
        read()
    } catch (e: TimeoutException) {
        wait()
    } catch (e: IOException) {
        retry()
        pause()
    }
}
