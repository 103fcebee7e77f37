class A {
    abstract static class B {}
}
