class Cart
{
    async Task Save()
    {
        await WriteAsync();
    }

    void Close()
    {
        Log();
<<<<<<< left -- pleach: left changed the declaration of `Save`, right added a use of it
=======
        Save();
>>>>>>> right
    }
}
