class A {
    void f(int n) {
        try { A(); }
        catch (First) { B(); }
        catch (Exception) { C(); }
    }
}
