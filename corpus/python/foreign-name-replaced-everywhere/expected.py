import shop

a = shop.load(1)
b = shop.load(2)


def run():
    log()
<<<<<<< left -- pleach: `fetch` is now `load`
=======
    shop.fetch(3)
>>>>>>> right
