class A {
    void f(int n) {
        try {
            a();
        }
        catch (E e) { b(); }
        
    }
}
