tea: 1
<<<<<<< left
"caf\u00e9": 2
=======
café: 3
>>>>>>> right
