fun load() {
    try {
        read()
    } catch (e: IOException) {
        retry()
        pause()
    } catch (late: TimeoutException) {
        fail()
    }
}
