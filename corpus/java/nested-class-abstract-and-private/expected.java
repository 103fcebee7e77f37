class A {
    private abstract static class B {}
}
