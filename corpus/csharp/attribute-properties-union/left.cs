[Column("a", Order = 1)]
class A { }
