class A {
    void f(int n) {
        try { A(); }
        catch (First) { B(); }
        catch (Second) { C(); }
        catch (Third) { D(); }
    }
}
