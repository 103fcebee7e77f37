class A {
    void f(int n) {
        try {
            a();
        }
        
<<<<<<< left
        finally { c(); }
=======
>>>>>>> right
    }
}
