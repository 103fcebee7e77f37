class Cart
{
    void Move(int to)
    {
        Log(to);
    }

    void Run()
    {
        Log();
    }
}
