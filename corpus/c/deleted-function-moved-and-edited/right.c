int low(void)
{
    return 1 + 0;
}

static int twice(int n)
{
    return 2 * n;
}

int middle(void)
{
    int sum = low();
    return sum + 5;
}

int high(void)
{
    return twice(8);
}
