class Parser {
    Header Read(BinaryReader reader) {
        return new Header {
            Version = reader.ReadByte(),
            Length = reader.ReadByte(),
        };
    }
}
