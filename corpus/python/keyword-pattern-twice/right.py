match x:
    case Point(
        x=0,
        z=0,
        y=2,
    ):
        a()
