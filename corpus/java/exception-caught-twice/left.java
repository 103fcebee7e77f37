class A {
    void f(int n) {
        try {
            a();
        } catch (First | Third e) {
            b();
        } catch (Second e) {
            c();
        }
    }
}
