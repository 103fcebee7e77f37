class Cart {
    static int a;

    static Map<String, String> names;

    static {
        names = new HashMap<>();
        names.put("x", "y");
    }
}
