class A {
<<<<<<< left
    long b;
=======
>>>>>>> right
    int a;
    char c;
    long b;
    byte d;
    short e;
}
