def width(box):
    check(box)
    log(box)
    return box.size(0)
