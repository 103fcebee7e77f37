class A {
    int a;
    long b;
    char c;
    byte d;
    short e;
}
