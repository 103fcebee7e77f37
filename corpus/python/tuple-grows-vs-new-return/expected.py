def split(s):
    log(s)
<<<<<<< left -- pleach: right added `return "", ""`, left changed its function
=======
    if not s:
        return "", ""
>>>>>>> right
    a, b = cut(s)
<<<<<<< left -- pleach: left added `return a, b, len(s)`, right changed its function
    return a, b, len(s)
=======
    return a, b
>>>>>>> right
