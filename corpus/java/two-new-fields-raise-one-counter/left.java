class Codes {
    static int next = 0;
    static final int OPEN = next++;
    static final int CLOSE = next++;
}
