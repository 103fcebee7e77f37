class Cart
{
    void Run()
    {
        items.ForEach(item =>
        {
            Prepare(item);
<<<<<<< left -- pleach: right added `return;`, left put it in another function
=======
            if (item.Last) return;
>>>>>>> right
            Send(item);
        });
    }
}
