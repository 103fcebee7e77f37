class A {
    void f(int n) {
        try {
            a();
        } catch (First e) {
            b();
<<<<<<< left -- pleach: this would not parse
        } catch (Throwable e) {
            c();
=======
        } catch (Second e) {
            c();
        } catch (Third e) {
            d();
>>>>>>> right
        }
    }
}
