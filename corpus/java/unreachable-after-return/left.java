class A {
    void f(int n) {
        return;
        // Nothing is left to do.
        
    }
}
