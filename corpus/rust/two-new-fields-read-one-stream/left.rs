fn read(input: &mut Input) -> Header {
    Header {
        version: input.byte(),
        flags: input.byte(),
    }
}
