class Cart
{
    void Run()
    {
        items.ForEach(item =>
        {
            Prepare(item);
            Send(item);
        });
    }
}
