class Shop {
<<<<<<< left
    void f(int a, long id) {}
=======
    void f(int a, String b) {}
>>>>>>> right
}
