class Names {
    static final int SIZE = 5;
    static String prefix = String.valueOf(SIZE);
    static final String NAME = create();

    static String create() {
        return prefix + "name";
    }
}
