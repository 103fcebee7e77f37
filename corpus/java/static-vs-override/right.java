class A {
    @Override
    public void f() {}
}
