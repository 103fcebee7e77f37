HOSTS = [
<<<<<<< left
  { name: "fir", port: 80 },
=======
  { name: "oak", port: 443 },
>>>>>>> right
  { name: "elm", port: 80 },
]
