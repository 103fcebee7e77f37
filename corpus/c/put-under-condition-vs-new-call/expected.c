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
<<<<<<< left -- pleach: left put a condition on `twice`, right added a use of it
    return sum + 5;
=======
    return twice(sum) + 5;
>>>>>>> right
}

int high(void)
{
#ifdef FAST
    return twice(8);
#else
    return 16;
#endif
}
