class Cart
{
    void Save()
    {
        Log();
<<<<<<< left -- pleach: right added `await Flush()`, left took its async function away
=======
        await Flush();
>>>>>>> right
    }
}
