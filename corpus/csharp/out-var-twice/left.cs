class Cart
{
    void Run()
    {
        Parse(a, out var n);
        Log();
    }
}
