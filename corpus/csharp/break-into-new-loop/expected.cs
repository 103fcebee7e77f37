class Cart
{
    void Run()
    {
        foreach (var item in items)
        {
            for (var i = 0; i < 3; i++)
            {
                Prepare(item);
<<<<<<< left -- pleach: right added `break;`, left put it in another loop or switch
=======
                if (item.Last) break;
>>>>>>> right
                Send(item);
            }
        }
    }
}
