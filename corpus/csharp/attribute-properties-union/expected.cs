[Column("a", Order = 1, Unique = true)]
class A { }
