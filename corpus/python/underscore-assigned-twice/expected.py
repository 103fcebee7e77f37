def run():
    a, _ = one()
    log()
    b, _ = two()
