class Shop
{
    Basket first;
    Basket Make() => new Basket();

    void Run()
    {
        Log();
<<<<<<< left -- pleach: `Cart` is now `Basket`
=======
        Show(new Cart());
>>>>>>> right
    }
}
