import static java.lang.Math.max;

class Report {
    int size = max(1, 2);

    int max(int a, int b, int c) {
        return a;
    }

    int widest() {
<<<<<<< left -- pleach: left changed what is meant by `max`, right added a use of it
=======
        return max(size, 3);
>>>>>>> right
    }
}
