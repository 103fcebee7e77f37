def move(src, dst):
    copy(src, dst)


def run():
    log()
