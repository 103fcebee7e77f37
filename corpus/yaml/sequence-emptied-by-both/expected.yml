ports:
<<<<<<< left
  - 443
=======
  - 80
>>>>>>> right
name: web
