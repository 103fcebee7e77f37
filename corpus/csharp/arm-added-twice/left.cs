class A {
    void f(int n) {
        var s = n switch
        {
            3 => "d",
            1 => "a",
            2 => "b",
        };
    }
}
