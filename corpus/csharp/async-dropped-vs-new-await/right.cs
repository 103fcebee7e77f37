class Cart
{
    async Task Save()
    {
        Log();
        await Flush();
    }
}
