class A
{
<<<<<<< left
    int size;
=======
    long count;
>>>>>>> right
    string name;
}
