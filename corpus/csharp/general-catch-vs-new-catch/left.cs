class A {
    void f(int n) {
        try { A(); }
        catch (First) { B(); }
        catch { C(); }
    }
}
