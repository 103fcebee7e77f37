int low(void)
{
    return 1;
}

int middle(void)
{
    int sum = low();
    return sum + 5;
}

static int twice(int n)
{
    return 2 * n;
}

int high(void)
{
    return twice(8);
}
