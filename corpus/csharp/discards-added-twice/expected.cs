class Cart
{
    void Run()
    {
        var (a, _) = One();
        Log();
        var (b, _) = Two();
    }
}
