fun row(a: Int, b: Int) = "$a   $b"
