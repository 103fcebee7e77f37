<<<<<<< left -- pleach: left deleted `low`, right moved or renamed it
=======
int low(void)
{
    return 1 + 0;
}
>>>>>>> right

static int twice(int n)
{
    return 2 * n;
}

int middle(void)
{
    int sum = 1;
    return sum + 5;
}

int high(void)
{
    return twice(8);
}
