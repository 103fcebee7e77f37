class A {
    int x;
<<<<<<< left
    void M(string s) { a(); }
=======
    void M(string? s) { b(); }
>>>>>>> right
}
