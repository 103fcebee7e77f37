class Cart
{
    void Run()
    {
        Log();
    }
}
