int total(const int *values, int count)
{
<<<<<<< left -- pleach: `fail` is now `error`
=======
    if (!values)
        goto fail;
>>>>>>> right
    int sum = 0;
    int step = 1;
    for (int i = 0; i < count; i += step) {
        sum += values[i];
    }
    if (sum < 0) {
        goto error;
    }
    sum *= 2;
    return sum;
error:
    return -1;
}
