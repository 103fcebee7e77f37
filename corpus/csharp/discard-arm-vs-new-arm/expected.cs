class A {
    void f(int n) {
        var s = n switch
        {
            1 => "a",
<<<<<<< left
            _ => "b",
=======
            2 => "b",
            3 => "c",
>>>>>>> right
        };
    }
}
