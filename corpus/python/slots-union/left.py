class A:
    __slots__ = ("x", "z")
