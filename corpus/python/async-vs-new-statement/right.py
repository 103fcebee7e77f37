def save():
    write()
    log()
