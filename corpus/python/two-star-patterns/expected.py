match x:
<<<<<<< left
    case [*a, b, c]:
=======
    case [a, b, *c]:
>>>>>>> right
        a()
