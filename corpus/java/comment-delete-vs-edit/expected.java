class Pager {
    int offset(int page, int size) {
<<<<<<< left
=======
        // Pages are counted from one; callers must reject zero.
>>>>>>> right
        int index = page - 1;
        return index * size;
    }

    int firstPage() {
        return 1;
    }
}
