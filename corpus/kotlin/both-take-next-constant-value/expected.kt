object Codes {
    const val OK = 1
    const val BUSY = 2
    const val GONE = 3
<<<<<<< left -- pleach: `4` would stand twice where all values were distinct
    const val LATE = 4
=======
    const val FULL = 4
>>>>>>> right
}
