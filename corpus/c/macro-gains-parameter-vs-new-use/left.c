#define SCALE(x, by) ((x) * (by))

int low(void)
{
    return SCALE(1, 2);
}

int high(void)
{
    return 9;
}
