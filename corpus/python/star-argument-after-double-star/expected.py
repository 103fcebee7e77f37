<<<<<<< left
f(a, **b, k=1)
=======
f(a, *b, k=1, *c)
>>>>>>> right
