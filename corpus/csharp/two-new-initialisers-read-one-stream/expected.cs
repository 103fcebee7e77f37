class Parser {
    Header Read(BinaryReader reader) {
        return new Header {
            Version = reader.ReadByte(),
<<<<<<< left -- pleach: both sides added code here that acts on `reader`, so the order may matter
            Flags = reader.ReadByte(),
=======
            Length = reader.ReadByte(),
>>>>>>> right
        };
    }
}
