class A {
    String f(String s) {
<<<<<<< left
        return s == "x" ? "b" : "c";
=======
        return s == "a" ? "b" : "y";
>>>>>>> right
    }
}
