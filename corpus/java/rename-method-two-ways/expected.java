class Stopwatch {
    private final long started = System.nanoTime();

<<<<<<< left
    long elapsedMillis() {
=======
    long millisSinceStart() {
>>>>>>> right
        long nanos = System.nanoTime() - started;
        return nanos / 1_000_000;
    }
}
