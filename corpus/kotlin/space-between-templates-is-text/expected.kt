<<<<<<< left
fun row(a: Int, b: Int) = "$a   $b"
=======
fun row(a: Int, b: Int) = "$a $b".trim() + "|"
>>>>>>> right
