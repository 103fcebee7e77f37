int width(int c) {
    switch (c) {
    case 0:
        return 0;
<<<<<<< left
    case 1 ... 31:
        return 2;
=======
    case 9:
        return 8;
>>>>>>> right
    }
    return 1;
}
