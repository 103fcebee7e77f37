class Pile {
    int size;

    Pile() {}

    void clear() {
        size = 0;
    }

<<<<<<< left -- pleach: `Stack` is now `Pile`
=======
    Stack(int size) {
        this.size = size;
    }
>>>>>>> right
}
