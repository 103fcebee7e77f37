class A:
    """An A."""

    def f(self):
        pass
