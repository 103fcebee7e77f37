class Cart : Base
{
    int count;

    public override string ToString() => "cart";
}
