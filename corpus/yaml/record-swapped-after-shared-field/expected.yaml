- kind: host
<<<<<<< left
  name: fir
  port: 80
=======
  name: oak
  port: 443
>>>>>>> right
- kind: host
  name: elm
  port: 80
