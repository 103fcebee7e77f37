limits:
<<<<<<< left
  memory: 2
=======
  cpu: 1
>>>>>>> right
name: web
