match x:
    case Point(
<<<<<<< left
        y=1,
=======
        y=2,
>>>>>>> right
        x=0,
        z=0,
    ):
        a()
