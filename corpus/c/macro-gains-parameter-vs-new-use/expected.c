#define SCALE(x, by) ((x) * (by))

int low(void)
{
    return SCALE(1, 2);
}

int high(void)
{
<<<<<<< left -- pleach: left changed the parameters of `SCALE`, right added a use of it
    return 9;
=======
    return SCALE(9);
>>>>>>> right
}
