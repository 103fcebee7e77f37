def f(ok):
    if ok and ready:
        log()
        send(1)
    else:
        log()
        drop(2)
