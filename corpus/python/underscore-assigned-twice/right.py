def run():
    log()
    b, _ = two()
