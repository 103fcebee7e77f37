class Header(input: Input) {
    val version = input.readByte()
}
