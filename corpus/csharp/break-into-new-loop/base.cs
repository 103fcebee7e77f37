class Cart
{
    void Run()
    {
        foreach (var item in items)
        {
            Prepare(item);
            Send(item);
        }
    }
}
