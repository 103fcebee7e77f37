def f(ok):
    if ok:
        commit()
        log()
        send(1)
    else:
        log()
        drop(2)
