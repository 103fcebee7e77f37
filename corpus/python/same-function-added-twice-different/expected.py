def net(items):
    return sum(item.price for item in items)


def format_price(amount):
<<<<<<< left -- pleach: both sides added `def format_price(amount):…`, differently: left has `…return f"{amount:.2f}"`, right `…return f"${amount:,.0f}"`
    return f"{amount:.2f}"
=======
    return f"${amount:,.0f}"
>>>>>>> right


def tax(items, rate):
    return net(items) * rate


def gross(items, rate):
    return net(items) + tax(items, rate)
