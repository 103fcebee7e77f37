class A {
<<<<<<< left -- pleach: this would not parse
    int N { get; set; }
=======
    int N { get; init; }
>>>>>>> right
}
