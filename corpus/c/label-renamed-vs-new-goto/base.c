int total(const int *values, int count)
{
    int sum = 0;
    int step = 1;
    for (int i = 0; i < count; i += step) {
        sum += values[i];
    }
    if (sum < 0) {
        goto fail;
    }
    sum *= 2;
    return sum;
fail:
    return -1;
}
