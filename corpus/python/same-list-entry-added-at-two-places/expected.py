APPS = [
<<<<<<< left
    "shop.gifts",
=======
>>>>>>> right
    "shop.cart",
    "shop.search",
    "shop.stock",
    "shop.users",
<<<<<<< left
=======
    "shop.gifts",
>>>>>>> right
]
