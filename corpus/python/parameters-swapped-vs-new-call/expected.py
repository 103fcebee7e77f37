def move(dst, src):
    copy(src, dst)


def run():
    log()
<<<<<<< left -- pleach: left reordered the parameters or fields of `move`, right added a use of it
=======
    move("a", "b")
>>>>>>> right
