match x:
    case 1:
        a()
<<<<<<< left -- pleach: the result would not parse: syntax error at `case 3:…`
    case _:
        b()
=======
    case 2:
        b()
    case 3:
        c()
>>>>>>> right
