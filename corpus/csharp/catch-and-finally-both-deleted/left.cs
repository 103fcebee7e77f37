class A {
    void f(int n) {
        try { A(); }
        
        finally { C(); }
    }
}
