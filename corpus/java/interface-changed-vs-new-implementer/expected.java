class Depot {
    interface Store {
<<<<<<< left
        void put(String name, int copies);
=======
        void put(String name);
>>>>>>> right
    }

    int size() {
        return 0;
    }

<<<<<<< left
=======
    static class Bin implements Store {
        @Override
        public void put(String name) {}
    }
>>>>>>> right
}
