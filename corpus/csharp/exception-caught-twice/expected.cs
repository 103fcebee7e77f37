class A {
    void f(int n) {
        try { A(); }
<<<<<<< left
        catch (Third e) { E(e); }
=======
>>>>>>> right
        catch (First) { B(); }
        catch (Second) { C(); }
<<<<<<< left
=======
        catch (Third) { D(); }
>>>>>>> right
    }
}
