static int span(int to, int from)
{
    return to - from;
}

int width(void)
{
    return span(9, 2);
}

int zero(void)
{
    return 0;
}
