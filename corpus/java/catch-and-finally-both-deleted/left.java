class A {
    void f(int n) {
        try {
            a();
        }
        
        finally { c(); }
    }
}
