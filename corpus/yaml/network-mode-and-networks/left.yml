services:
  web:
    image: shop
    network_mode: host
