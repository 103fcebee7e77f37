int weight(int kind)
{
    int result = 0;
    switch (kind) {
    case 1:
        result = 10;
        break;
    case 2:
        result = 20;
<<<<<<< left -- pleach: `case 2` would fall through into `case 3`
=======
        break;
    case 3:
        return 9;
>>>>>>> right
    default:
        result = -1;
    }
    return result;
}
