int low(void)
{
    return 1;
}

int middle(void)
{
    int sum = low();
<<<<<<< left -- pleach: left moved down the declaration of `twice`, right added a use of it
    return sum + 5;
=======
    return twice(sum) + 5;
>>>>>>> right
}

static int twice(int n)
{
    return 2 * n;
}

int high(void)
{
    return twice(8);
}
