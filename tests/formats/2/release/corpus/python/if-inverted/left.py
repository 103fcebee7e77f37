def f(ok):
    if not ok:
        log()
        drop(2)
    else:
        log()
        send(1)
