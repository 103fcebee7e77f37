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
        }
    }
}
