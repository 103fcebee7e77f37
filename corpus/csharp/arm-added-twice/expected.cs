class A {
    void f(int n) {
        var s = n switch
        {
<<<<<<< left -- pleach: `3` would be there twice
            3 => "d",
=======
>>>>>>> right
            1 => "a",
            2 => "b",
<<<<<<< left -- pleach: `3` would be there twice
=======
            3 => "c",
>>>>>>> right
        };
    }
}
