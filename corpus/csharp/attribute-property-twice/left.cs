[Column(Order = 1, Name = "a")]
class A { }
