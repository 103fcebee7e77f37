class A {
    void f(int n) {
        try { A(); }
        catch (First) { B(); }
<<<<<<< left
        catch { C(); }
=======
        catch (Second) { C(); }
        catch (Third) { D(); }
>>>>>>> right
    }
}
