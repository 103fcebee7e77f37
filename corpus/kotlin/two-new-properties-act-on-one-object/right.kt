class Header(input: Input) {
    val version = input.readByte()
    val length = input.readInt()
}
