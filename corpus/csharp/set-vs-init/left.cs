class A {
    int N { get; set; }
}
