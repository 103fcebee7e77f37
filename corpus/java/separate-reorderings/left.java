class A {
    long b;
    int a;
    char c;
    byte d;
    short e;
}
