f(a, b, k=1)
