static int span(int to, int from)
{
    return to - from;
}

int width(void)
{
    return span(9, 2);
}

int zero(void)
{
<<<<<<< left -- pleach: left reordered the parameters or fields of `span`, right added a use of it
    return 0;
=======
    return span(1, 4);
>>>>>>> right
}
