class Cart
{
    async Task Run()
    {
        lock (gate)
        {
            Prepare();
            Send();
        }
    }
}
