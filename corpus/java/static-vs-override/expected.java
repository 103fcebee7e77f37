class A {
<<<<<<< left
    public static void f() {}
=======
    @Override
    public void f() {}
>>>>>>> right
}
