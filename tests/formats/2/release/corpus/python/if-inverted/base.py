def f(ok):
    if ok:
        log()
        send(1)
    else:
        log()
        drop(2)
