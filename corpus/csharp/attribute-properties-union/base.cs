[Column("a")]
class A { }
