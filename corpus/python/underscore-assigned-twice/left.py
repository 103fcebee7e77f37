def run():
    a, _ = one()
    log()
