class A {
public:
    int a();
    int pad() { return 1; }
};
