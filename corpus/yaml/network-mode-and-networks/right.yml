services:
  web:
    image: shop
    networks: [front]
