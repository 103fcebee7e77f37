class Cart
{
    void Run()
    {
        Log();
<<<<<<< left -- pleach: right added `base`, left took its supertype away
=======
        base.Flush();
>>>>>>> right
    }
}
