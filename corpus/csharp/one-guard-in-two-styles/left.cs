class Tide
{
    void Set(Gauge gauge)
    {
        if (gauge == null) return;
        gauge.Read();
    }
}
