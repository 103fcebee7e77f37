class A {
    void f(int n) {
        try { A(); }
        catch { B(); }
        
        finally { C(); }
    }
}
