class A {
    void f(int n) {
        var s = n switch
        {
<<<<<<< left
            3 => "d",
=======
>>>>>>> right
            1 => "a",
            2 => "b",
<<<<<<< left
=======
            3 => "c",
>>>>>>> right
        };
    }
}
