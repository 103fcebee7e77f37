class Cart
{
    async Task Save() => await Write();

    async Task Close()
    {
        Log();
        await Save();
    }
}
