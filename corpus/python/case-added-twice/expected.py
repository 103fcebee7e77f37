match x:
<<<<<<< left -- pleach: left put `3` here, and right moved, removed or added it elsewhere
    case 3:
        c()
=======
>>>>>>> right
    case 1:
        a()
    case 2:
        b()
<<<<<<< left -- pleach: right put `3` here, and left moved, removed or added it elsewhere
=======
    case 3:
        d()
>>>>>>> right
