class Pool {
    static int capacity;

    static {
<<<<<<< left -- pleach: both sides added `static {…`, differently: left has `…capacity = 16;…`, right `…capacity = Integer.getInteger("pool.capacity", 64);…`
        capacity = 16;
=======
        capacity = Integer.getInteger("pool.capacity", 64);
>>>>>>> right
    }

    static boolean isFull(int used) {
        return used >= capacity;
    }

    static int free(int used) {
        return capacity - used;
    }
}
