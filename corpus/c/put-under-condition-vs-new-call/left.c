#ifdef FAST
static int twice(int n)
{
    return 2 * n;
}
#endif

int low(void)
{
    return 1;
}

int middle(void)
{
    int sum = low();
    return sum + 5;
}

int high(void)
{
#ifdef FAST
    return twice(8);
#else
    return 16;
#endif
}
