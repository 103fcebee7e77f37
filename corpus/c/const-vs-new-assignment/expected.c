int total(const int *values, int count)
{
    int sum = 0;
    const int step = 1;
    for (int i = 0; i < count; i += step) {
        sum += values[i];
<<<<<<< left -- pleach: left forbade writing to `step`, right added a use of it
=======
        step = 2;
>>>>>>> right
    }
    if (sum < 0) {
        goto fail;
    }
    sum *= 2;
    return sum;
fail:
    return -1;
}
