class A {
    void f(int n) {
        try {
            a();
        } catch (First e) {
            b();
        } catch (Throwable e) {
            c();
        }
    }
}
