match x:
    case 3:
        c()
    case 1:
        a()
    case 2:
        b()
