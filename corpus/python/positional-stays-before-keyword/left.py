f(a, k=1)
