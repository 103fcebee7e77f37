class Names {
    static final int SIZE = 5;
    static String prefix = String.valueOf(SIZE);

    static String create() {
        return prefix + "name";
    }
}
