void set(int *gauge)
{
    read(gauge);
}
