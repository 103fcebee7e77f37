#define SCALE(x) ((x) * 2)

int low(void)
{
    return SCALE(1);
}

int high(void)
{
    return SCALE(9);
}
