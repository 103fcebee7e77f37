class Cart
{
    void Run()
    {
<<<<<<< left
        if (!ok)
        {
            Log("no");
        }
        else
        {
            Log("yes");
=======
        if (ok)
        {
            Log("yes");
            Commit();
        }
        else
        {
            Log("no");
>>>>>>> right
        }
    }
}
