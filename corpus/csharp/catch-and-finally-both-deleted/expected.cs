class A {
    void f(int n) {
        try { A(); }
<<<<<<< left -- pleach: this would not parse
        
        finally { C(); }
=======
        catch { B(); }
        
>>>>>>> right
    }
}
