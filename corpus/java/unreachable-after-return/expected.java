class A {
    void f(int n) {
<<<<<<< left -- pleach: this would not parse
        return;
        // Nothing is left to do.
=======
        if (n > 0)
            return;
        // Nothing is left to do.
        log(n);
>>>>>>> right
        
    }
}
