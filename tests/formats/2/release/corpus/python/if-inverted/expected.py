def f(ok):
<<<<<<< left
    if not ok:
        log()
        drop(2)
    else:
        log()
        send(1)
=======
    if ok:
        log()
        send(1)
        commit()
    else:
        log()
        drop(2)
>>>>>>> right
