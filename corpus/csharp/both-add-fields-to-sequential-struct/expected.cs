[StructLayout(LayoutKind.Sequential)]
struct Header {
    public int Size;
<<<<<<< left
    public short Flags;
=======
    public long Stamp;
>>>>>>> right
}
