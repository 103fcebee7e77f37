class A {
    void f(int n) {
        switch (n)
        {
            case 0: break;
            case 1: A(); break;
        }
    }
}
