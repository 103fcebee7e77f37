class Cart
{
    void Move(int target)
    {
        Log(target);
    }

    void Run()
    {
        Log();
    }
}
