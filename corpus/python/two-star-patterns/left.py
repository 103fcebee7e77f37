match x:
    case [*a, b, c]:
        a()
