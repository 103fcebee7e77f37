class Cart
{
    void Run()
    {
        foreach (var item in items)
        {
            for (var i = 0; i < 3; i++)
            {
                Prepare(item);
<<<<<<< left
=======
                if (item.Last) break;
>>>>>>> right
                Send(item);
            }
        }
    }
}
