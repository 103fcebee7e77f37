class Cart
{
    void Run()
    {
        foreach (var item in items)
        {
            Prepare(item);
            if (item.Last) return;
            Send(item);
        }
    }
}
