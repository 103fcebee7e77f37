class A {
    void f() {
        if (a)
<<<<<<< left
            if (b) x();
=======
            x();
>>>>>>> right
        else
            y();
    }
}
