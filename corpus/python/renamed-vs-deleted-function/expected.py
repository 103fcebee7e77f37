<<<<<<< left
def summed(price, count):
    t = price * count
    return t + TAX


=======
>>>>>>> right
def run():
    log()
