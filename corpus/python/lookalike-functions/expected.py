def depth(box):
    check(box)
<<<<<<< left
    return box.size(2)
=======
    log(box)
    return box.size(0)
>>>>>>> right
