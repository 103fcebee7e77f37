class A {
    long b;
    int a;
    short e;
    char c;
    byte d;
}
