match x:
<<<<<<< left
    case 3:
        c()
=======
>>>>>>> right
    case 1:
        a()
    case 2:
        b()
<<<<<<< left
=======
    case 3:
        d()
>>>>>>> right
