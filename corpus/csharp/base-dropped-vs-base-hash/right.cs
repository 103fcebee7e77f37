class Cart : Base
{
    void Run()
    {
        Log();
        Log(base.GetHashCode());
    }
}
