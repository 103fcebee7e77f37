class Shop
{
    Cart first;
    Cart Make() => new Cart();

    void Run()
    {
        Log();
    }
}
