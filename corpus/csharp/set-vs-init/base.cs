class A {
    int N { get; }
}
