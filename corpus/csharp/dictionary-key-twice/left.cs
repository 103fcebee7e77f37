class Cart
{
    Dictionary<string, int> d = new()
    {
        { "c", 7 },
        { "a", 1 },
        { "b", 2 },
    };
}
