class Cart : Base
{
    int count;

    public override void Flush()
    {
    }
}
