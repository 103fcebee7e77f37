class Tide
{
    void Set(Gauge gauge)
    {
        gauge.Read();
    }
}
