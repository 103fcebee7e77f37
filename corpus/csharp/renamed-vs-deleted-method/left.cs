class Cart
{
    int Sum()
    {
        var t = price * count;
        return t + tax;
    }

    void Run()
    {
        Log();
    }
}
