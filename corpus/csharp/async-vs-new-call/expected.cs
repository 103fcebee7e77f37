class Cart
{
    async Task Save()
    {
        await WriteAsync();
    }

    void Close()
    {
        Log();
<<<<<<< left
=======
        Save();
>>>>>>> right
    }
}
