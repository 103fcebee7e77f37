class A
{
    int size;
    string name;
}
