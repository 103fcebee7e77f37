class A {
    void f(int n) {
        try { A(); }
        
<<<<<<< left
        finally { C(); }
=======
>>>>>>> right
    }
}
