int weight(int kind)
{
    int result = 0;
    switch (kind) {
    case 1:
        result = 10;
        break;
    case 2:
        result = 20;
        break;
    case 3:
        result = 35;
        break;
    case 4:
        result = 47;
        break;
    default:
        result = -1;
    }
    return result;
}
