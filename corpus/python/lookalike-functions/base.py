def width(box):
    check(box)
    return box.size(0)
