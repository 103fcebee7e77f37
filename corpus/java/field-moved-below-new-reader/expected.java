class Limits {
    static int retries = 3;
    static int backoffMillis = 250;
    static int timeoutMillis = 4_000;
<<<<<<< left
=======
    static int queueSize = workers * 8;
>>>>>>> right
    static int batchSize = 64;
    static boolean strict = true;
    static boolean verbose = false;
    static int workers = Runtime.getRuntime().availableProcessors();
}
