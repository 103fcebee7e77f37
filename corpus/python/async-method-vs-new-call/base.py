class Cart:
    def save(self):
        write()

    def close(self):
        log()
