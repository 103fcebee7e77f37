APPS = [
<<<<<<< left -- pleach: left put `"shop.gifts"` here, and right moved, removed or added it elsewhere
    "shop.gifts",
=======
>>>>>>> right
    "shop.cart",
    "shop.search",
    "shop.stock",
    "shop.users",
<<<<<<< left -- pleach: right put `"shop.gifts"` here, and left moved, removed or added it elsewhere
=======
    "shop.gifts",
>>>>>>> right
]
