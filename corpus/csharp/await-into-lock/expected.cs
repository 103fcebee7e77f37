class Cart
{
    async Task Run()
    {
        lock (gate)
        {
            Prepare();
<<<<<<< left
=======
            await Flush();
>>>>>>> right
            Send();
        }
    }
}
