class A {
    void f(int n) {
        try {
            a();
<<<<<<< left -- pleach: `Third` would be declared twice
        } catch (First | Third e) {
            b();
        } catch (Second e) {
=======
        } catch (First e) {
            b();
        } catch (Second | Third e) {
>>>>>>> right
            c();
        }
    }
}
