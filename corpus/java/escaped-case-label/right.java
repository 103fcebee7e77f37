class Cart {
    int f(String s) {
        switch (s) {
            case "a": return 1;
            case "b": return 2;
            case "\u00e9": return 6;
        }
        return 0;
    }
}
