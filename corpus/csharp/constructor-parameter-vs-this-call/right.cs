class Box
{
    Box(int w, int h)
    {
        Log(w, h);
    }

    Box(int w) : this(w, 1)
    {
    }
}
