static int twice(int n)
{
    return 2 * n;
}
<<<<<<< left
=======

int low(void)
{
    return 3;
}
>>>>>>> right

int middle(void)
{
    int sum = 1;
    return sum + 5;
}

int high(void)
{
    return twice(8);
}
