class Cart
{
    async Task Run()
    {
        Prepare();
        await Flush();
        Send();
    }
}
