class Cart
{
    void Move(int to)
    {
        Log(to);
    }

    void Run()
    {
        Log();
        Move(to: 2);
    }
}
