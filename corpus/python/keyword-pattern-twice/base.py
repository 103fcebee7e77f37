match x:
    case Point(
        x=0,
        z=0,
    ):
        a()
