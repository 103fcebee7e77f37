class Op {
    static final int HELLO = 1;
    static final int DATA = 2;
}
