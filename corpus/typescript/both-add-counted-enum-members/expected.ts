enum Kind {
  Open,
<<<<<<< left
  Close,
=======
  Wait,
>>>>>>> right
}
