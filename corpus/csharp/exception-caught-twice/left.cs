class A {
    void f(int n) {
        try { A(); }
        catch (Third e) { E(e); }
        catch (First) { B(); }
        catch (Second) { C(); }
    }
}
