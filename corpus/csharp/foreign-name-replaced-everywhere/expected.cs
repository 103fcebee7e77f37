class Shop
{
    Basket first;
    Basket Make() => new Basket();

    void Run()
    {
        Log();
<<<<<<< left
=======
        Show(new Cart());
>>>>>>> right
    }
}
