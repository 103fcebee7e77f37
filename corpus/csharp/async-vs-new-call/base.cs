class Cart
{
    void Save()
    {
        Write();
    }

    void Close()
    {
        Log();
    }
}
