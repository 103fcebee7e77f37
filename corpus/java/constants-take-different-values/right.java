class Op {
    static final int HELLO = 1;
    static final int DATA = 2;
    static final int CLOSE = 4;
}
