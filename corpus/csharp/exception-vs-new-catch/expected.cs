class A {
    void f(int n) {
        try { A(); }
        catch (First) { B(); }
<<<<<<< left -- pleach: this would not parse
        catch (Exception) { C(); }
=======
        catch (Second) { C(); }
        catch (Third) { D(); }
>>>>>>> right
    }
}
