class Cart
{
    void Run()
    {
        if (!ok)
        {
            Log("no");
        }
        else
        {
            Log("yes");
        }
    }
}
