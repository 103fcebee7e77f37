class Cart : Base
{
    void Run()
    {
        Log();
    }
}
