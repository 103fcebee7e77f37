class Cart
{
    void Move(int to, int from)
    {
        Log(from, to);
    }

    void Run()
    {
        Log();
    }
}
