fn read(input: &mut Input) -> Header {
    Header {
        version: input.byte(),
        length: input.byte(),
    }
}
