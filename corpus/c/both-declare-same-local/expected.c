int total(const int *values, int count)
{
<<<<<<< left -- pleach: `last` would be declared twice
    int last = count - 1;
=======
>>>>>>> right
    int sum = 0;
    int step = 1;
    for (int i = 0; i < count; i += step) {
        sum += values[i];
    }
    if (sum < 0) {
        goto fail;
    }
    sum *= 2;
<<<<<<< left -- pleach: `last` would be declared twice
=======
    int last = values[0];
>>>>>>> right
    return sum + last;
fail:
    return -1;
}
