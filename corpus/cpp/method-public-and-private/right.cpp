class A {
public:
    int a();
private:
    int pad() { return 2; }
};
