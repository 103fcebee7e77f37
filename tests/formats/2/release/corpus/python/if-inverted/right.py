def f(ok):
    if ok:
        log()
        send(1)
        commit()
    else:
        log()
        drop(2)
