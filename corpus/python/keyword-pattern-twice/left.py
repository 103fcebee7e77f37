match x:
    case Point(
        y=1,
        x=0,
        z=0,
    ):
        a()
