class Cart {
    static int a;

    static Map<String, String> names;
}
