[Column("a", Unique = true)]
class A { }
