class Cart
{
    void Run()
    {
        if (a)
        {
            Log(1);
        }
        if (b)
        {
            Log(2);
            Read(b, out var n);
        }
    }
}
