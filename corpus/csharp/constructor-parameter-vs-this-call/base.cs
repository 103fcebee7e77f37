class Box
{
    Box(int w, int h)
    {
        Log(w, h);
    }
}
