class A {
    void f(int n) {
        if (n > 0)
            return;
        // Nothing is left to do.
        
    }
}
