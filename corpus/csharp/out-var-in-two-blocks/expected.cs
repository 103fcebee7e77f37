class Cart
{
    void Run()
    {
        if (a)
        {
            Log(1);
            Parse(a, out var n);
        }
        if (b)
        {
            Log(2);
            Read(b, out var n);
        }
    }
}
