class A {
    int a;
    char c;
    long b;
    byte d;
    short e;
}
