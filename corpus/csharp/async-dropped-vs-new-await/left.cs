class Cart
{
    void Save()
    {
        Log();
    }
}
