class Cart : Base
{
    int count;
}
