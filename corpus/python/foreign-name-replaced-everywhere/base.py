import shop

a = shop.fetch(1)
b = shop.fetch(2)


def run():
    log()
