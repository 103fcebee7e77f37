class Cart
{
    async Task Run()
    {
        lock (gate)
        {
            Prepare();
<<<<<<< left -- pleach: right added `await Flush()`, left took its async function away
=======
            await Flush();
>>>>>>> right
            Send();
        }
    }
}
