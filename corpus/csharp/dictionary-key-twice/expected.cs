class Cart
{
    Dictionary<string, int> d = new()
    {
<<<<<<< left -- pleach: `"c"` would stand twice where all values were distinct
        { "c", 7 },
=======
>>>>>>> right
        { "a", 1 },
        { "b", 2 },
<<<<<<< left -- pleach: `"c"` would stand twice where all values were distinct
=======
        { "c", 9 },
>>>>>>> right
    };
}
