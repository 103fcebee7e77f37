<<<<<<< left
[Column(Order = 1, Name = "a")]
=======
[Column(Order = 2, Name = "a")]
>>>>>>> right
class A { }
