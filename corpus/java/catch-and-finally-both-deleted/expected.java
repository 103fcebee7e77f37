class A {
    void f(int n) {
        try {
            a();
        }
<<<<<<< left -- pleach: this would not parse
        
        finally { c(); }
=======
        catch (E e) { b(); }
        
>>>>>>> right
    }
}
