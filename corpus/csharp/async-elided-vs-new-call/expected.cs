class Cart
{
    Task Save() => Write();

    async Task Close()
    {
        Log();
        await Save();
    }
}
