class Depot {
    interface Store {
<<<<<<< left -- pleach: `Bin` would not implement `put(String,int)`
        void put(String name, int copies);
=======
        void put(String name);
>>>>>>> right
    }

    int size() {
        return 0;
    }

<<<<<<< left -- pleach: `Bin` would not implement `put(String,int)`
=======
    static class Bin implements Store {
        @Override
        public void put(String name) {}
    }
>>>>>>> right
}
