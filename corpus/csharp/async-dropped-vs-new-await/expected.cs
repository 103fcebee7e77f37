class Cart
{
    void Save()
    {
        Log();
<<<<<<< left
=======
        await Flush();
>>>>>>> right
    }
}
