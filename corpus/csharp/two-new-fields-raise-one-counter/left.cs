class Codes {
    static int next = 0;
    static readonly int Open = next++;
    static readonly int Close = next++;
}
