class A {
<<<<<<< left
    int size;
=======
    int total;
>>>>>>> right
}
