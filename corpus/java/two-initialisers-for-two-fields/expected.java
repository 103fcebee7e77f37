class Cart {
    static int a;

    static {
        a = load("size");
    }

    static Map<String, String> names;

    static {
        names = new HashMap<>();
        names.put("x", "y");
    }
}
