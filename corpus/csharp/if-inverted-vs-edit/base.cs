class Cart
{
    void Run()
    {
        if (ok)
        {
            Log("yes");
        }
        else
        {
            Log("no");
        }
    }
}
