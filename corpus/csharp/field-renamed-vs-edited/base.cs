class A
{
    int count;
    string name;
}
