class A {
    int f(boolean ok) {
<<<<<<< left
        if (!ok) show(a, 2);
        else show(a, 1);
=======
        if (ok) show(b, 1);
        else show(a, 2);
>>>>>>> right
        return 0;
    }
}
