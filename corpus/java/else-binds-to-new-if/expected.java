class A {
    void f() {
        if (a)
<<<<<<< left -- pleach: `if (a)…` would read as other code here
            if (b) x();
=======
            x();
>>>>>>> right
        else
            y();
    }
}
