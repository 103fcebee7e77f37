class Header(input: Input) {
    val version = input.readByte()
    val flags = input.readByte()
}
