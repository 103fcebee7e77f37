class Header(input: Input) {
    val version = input.readByte()
<<<<<<< left -- pleach: both sides added code here that acts on `input`, so the order may matter
    val flags = input.readByte()
=======
    val length = input.readInt()
>>>>>>> right
}
