<<<<<<< left
python: 3.9
=======
python: "3.10"
>>>>>>> right
