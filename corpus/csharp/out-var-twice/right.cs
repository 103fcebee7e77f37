class Cart
{
    void Run()
    {
        Log();
        Read(b, out var n);
    }
}
