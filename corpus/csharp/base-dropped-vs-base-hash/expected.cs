class Cart
{
    void Run()
    {
        Log();
        Log(base.GetHashCode());
    }
}
