def f(ok):
    if ok and ready:
        commit()
        log()
        send(1)
    else:
        log()
        drop(2)
