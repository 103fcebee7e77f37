class Cart
{
    async Task Save()
    {
        Log();
    }
}
