class Cart
{
    void Run()
    {
        items.ForEach(item =>
        {
            Prepare(item);
<<<<<<< left
=======
            if (item.Last) return;
>>>>>>> right
            Send(item);
        });
    }
}
