static int span(int from, int to)
{
    return to - from;
}

int width(void)
{
    return span(2, 9);
}

int zero(void)
{
    return span(1, 4);
}
