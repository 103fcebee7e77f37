class Backoff {
    private static final long[] STEPS = {100, 500, 2_000};

    long delay(int attempt) {
<<<<<<< left
        return STEPS[attempt % STEPS.length];
=======
        return STEPS.min(250L * attempt, 30_000L);
>>>>>>> right
    }

    long firstStep() {
        return STEPS[0];
    }
}
