def move(src, dst):
    copy(src, dst)


def run():
    log()
    move(src="a", dst="b")
