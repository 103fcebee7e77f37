def move(dst, src):
    copy(src, dst)


def run():
    log()
    move(src="a", dst="b")
