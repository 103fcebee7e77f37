import static java.lang.Math.max;

class Report {
    int size = max(1, 2);

    int max(int a, int b, int c) {
        return a;
    }
}
