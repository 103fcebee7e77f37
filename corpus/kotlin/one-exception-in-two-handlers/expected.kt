fun load() {
    try {
        read()
<<<<<<< left -- pleach: `TimeoutException` would be declared twice
    } catch (e: TimeoutException) {
        wait()
=======
>>>>>>> right
    } catch (e: IOException) {
        retry()
        pause()
<<<<<<< left -- pleach: `TimeoutException` would be declared twice
=======
    } catch (late: TimeoutException) {
        fail()
>>>>>>> right
    }
}
