import static java.lang.Math.max;

class Report {
    int size = max(1, 2);

    int widest() {
        return max(size, 3);
    }
}
