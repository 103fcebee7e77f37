fn read(input: &mut Input) -> Header {
    Header {
        version: input.byte(),
    }
}
