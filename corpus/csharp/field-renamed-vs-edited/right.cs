class A
{
    long count;
    string name;
}
