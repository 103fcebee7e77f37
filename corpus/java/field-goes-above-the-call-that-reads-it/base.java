class Names {
    static final int SIZE = 5;

    static String create() {
        return "name";
    }
}
