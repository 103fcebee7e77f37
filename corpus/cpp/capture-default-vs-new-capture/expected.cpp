int sum(int a, int b, int c) {
    auto add = [
<<<<<<< left -- pleach: this would not parse
        =,
        &a
=======
        &a
        , b
>>>>>>> right
    ] { return a; };
    return add();
}
