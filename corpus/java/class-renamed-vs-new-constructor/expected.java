class Pile {
    int size;

    Pile() {}

    void clear() {
        size = 0;
    }

<<<<<<< left
=======
    Stack(int size) {
        this.size = size;
    }
>>>>>>> right
}
