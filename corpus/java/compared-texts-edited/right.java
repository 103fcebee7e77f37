class A {
    String f(String s) {
        return s == "a" ? "b" : "y";
    }
}
