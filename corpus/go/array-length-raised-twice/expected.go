package p

<<<<<<< left
var a = [3]int{0, 1, 2}
=======
var a = [3]int{1, 2, 3}
>>>>>>> right
