class Cart
{
    int Total()
    {
        var t = price * count;
        return t + tax;
    }

    void Run()
    {
        Log();
    }
}
