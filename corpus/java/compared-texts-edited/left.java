class A {
    String f(String s) {
        return s == "x" ? "b" : "c";
    }
}
