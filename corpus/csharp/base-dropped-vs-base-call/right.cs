class Cart : Base
{
    void Run()
    {
        Log();
        base.Flush();
    }
}
