class Cache {
    private int hits;

    void clear() {
        resetCounters();
    }

<<<<<<< left
    public void resetCounters() {
=======
    private void resetCounters() {
>>>>>>> right
        hits = 0;
    }
}
