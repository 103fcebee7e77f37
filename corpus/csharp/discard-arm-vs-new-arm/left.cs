class A {
    void f(int n) {
        var s = n switch
        {
            1 => "a",
            _ => "b",
        };
    }
}
