class Cart
{
    void Run()
    {
        Log();
        var (b, _) = Two();
    }
}
