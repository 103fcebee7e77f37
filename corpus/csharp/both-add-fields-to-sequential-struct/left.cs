[StructLayout(LayoutKind.Sequential)]
struct Header {
    public int Size;
    public short Flags;
}
