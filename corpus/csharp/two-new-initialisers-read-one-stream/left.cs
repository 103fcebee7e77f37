class Parser {
    Header Read(BinaryReader reader) {
        return new Header {
            Version = reader.ReadByte(),
            Flags = reader.ReadByte(),
        };
    }
}
