def run():
    log()
