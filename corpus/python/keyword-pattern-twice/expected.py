match x:
    case Point(
<<<<<<< left -- pleach: both sides added `Point(x=0,z=0).y`, differently: left has `y=1`, right `y=2`
        y=1,
=======
        y=2,
>>>>>>> right
        x=0,
        z=0,
    ):
        a()
