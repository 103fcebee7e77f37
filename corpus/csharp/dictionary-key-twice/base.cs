class Cart
{
    Dictionary<string, int> d = new()
    {
        { "a", 1 },
        { "b", 2 },
    };
}
