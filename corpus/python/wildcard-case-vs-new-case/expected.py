match x:
    case 1:
        a()
<<<<<<< left
    case _:
        b()
=======
    case 2:
        b()
    case 3:
        c()
>>>>>>> right
