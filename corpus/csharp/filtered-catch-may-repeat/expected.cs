class A {
    void f(int n) {
        try { A(); }
        catch (Third) when (n > 0) { E(); }
        catch (First) { B(); }
        catch (Second) { C(); }
        catch (Third) { D(); }
    }
}
