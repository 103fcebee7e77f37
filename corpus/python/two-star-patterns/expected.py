match x:
<<<<<<< left -- pleach: the result would not parse: syntax error at `, b, *c]:…`
    case [*a, b, c]:
=======
    case [a, b, *c]:
>>>>>>> right
        a()
