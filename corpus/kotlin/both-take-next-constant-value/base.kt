object Codes {
    const val OK = 1
    const val BUSY = 2
    const val GONE = 3
}
