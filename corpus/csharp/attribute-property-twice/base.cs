[Column(Name = "a")]
class A { }
