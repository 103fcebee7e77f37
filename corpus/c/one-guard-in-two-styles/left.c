void set(int *gauge)
{
    if (!gauge)
        return;
    read(gauge);
}
