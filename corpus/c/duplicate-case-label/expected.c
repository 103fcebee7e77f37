int weight(int kind)
{
    int result = 0;
    switch (kind) {
    case 3:
<<<<<<< left -- pleach: both sides added `weight.case 3`, differently: left has `…return 7;`, right `…return 9;`
        return 7;
=======
        return 9;
>>>>>>> right
    case 1:
        result = 10;
        break;
    case 2:
        result = 20;
        break;
    default:
        result = -1;
    }
    return result;
}
