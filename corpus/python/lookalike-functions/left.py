def depth(box):
    check(box)
    return box.size(2)
