def move(dst, src):
    copy(src, dst)


def run():
    log()
