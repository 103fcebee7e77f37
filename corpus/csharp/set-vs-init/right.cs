class A {
    int N { get; init; }
}
