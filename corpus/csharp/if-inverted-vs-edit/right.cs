class Cart
{
    void Run()
    {
        if (ok)
        {
            Log("yes");
            Commit();
        }
        else
        {
            Log("no");
        }
    }
}
