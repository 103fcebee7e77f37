class A {
<<<<<<< left
    int N { get; set; }
=======
    int N { get; init; }
>>>>>>> right
}
