def move(dst, src):
    copy(src, dst)


def run():
    log()
<<<<<<< left
=======
    move("a", "b")
>>>>>>> right
