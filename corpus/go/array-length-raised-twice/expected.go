package p

<<<<<<< left -- pleach: both sides raised a count to 3, but together they have 4 entries
var a = [3]int{0, 1, 2}
=======
var a = [3]int{1, 2, 3}
>>>>>>> right
