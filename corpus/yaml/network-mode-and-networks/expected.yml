services:
  web:
    image: shop
<<<<<<< left -- pleach: `network_mode` and `networks` exclude each other
    network_mode: host
=======
    networks: [front]
>>>>>>> right
