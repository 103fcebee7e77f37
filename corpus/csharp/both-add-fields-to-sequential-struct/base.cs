[StructLayout(LayoutKind.Sequential)]
struct Header {
    public int Size;
}
