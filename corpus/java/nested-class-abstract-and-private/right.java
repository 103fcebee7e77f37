class A {
    private static class B {}
}
