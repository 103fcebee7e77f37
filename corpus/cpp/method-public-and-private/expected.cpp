class A {
public:
    int a();
<<<<<<< left -- pleach: `pad` would be declared twice
    int pad() { return 1; }
=======
>>>>>>> right
private:
<<<<<<< left -- pleach: `pad` would be declared twice
=======
    int pad() { return 2; }
>>>>>>> right
};
