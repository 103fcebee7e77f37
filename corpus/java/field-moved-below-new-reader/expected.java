class Limits {
    static int retries = 3;
    static int backoffMillis = 250;
    static int timeoutMillis = 4_000;
<<<<<<< left -- pleach: left moved down the declaration of `workers`, right added a use of it
=======
    static int queueSize = workers * 8;
>>>>>>> right
    static int batchSize = 64;
    static boolean strict = true;
    static boolean verbose = false;
    static int workers = Runtime.getRuntime().availableProcessors();
}
