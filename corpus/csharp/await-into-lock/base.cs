class Cart
{
    async Task Run()
    {
        Prepare();
        Send();
    }
}
