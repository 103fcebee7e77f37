class Names {
    static final int SIZE = 5;
    static final String NAME = create();

    static String create() {
        return "name";
    }
}
