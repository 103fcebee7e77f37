class A {
    void f(int n) {
        var s = n switch
        {
            1 => "a",
<<<<<<< left -- pleach: this would not parse
            _ => "b",
=======
            2 => "b",
            3 => "c",
>>>>>>> right
        };
    }
}
