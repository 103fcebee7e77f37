class Cart {
    int f(String s) {
        switch (s) {
            case "a": return 1;
            case "b": return 2;
        }
        return 0;
    }
}
