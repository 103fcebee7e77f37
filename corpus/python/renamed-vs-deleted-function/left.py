def summed(price, count):
    t = price * count
    return t + TAX


def run():
    log()
