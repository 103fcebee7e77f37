[Column(Name = "a", Order = 2)]
class A { }
