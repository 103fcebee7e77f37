class A {
    int a;
    long b;
    short e;
    char c;
    byte d;
}
