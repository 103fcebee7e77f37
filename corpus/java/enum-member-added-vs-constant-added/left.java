enum Size {
    SMALL,
    LARGE;

    int rank;
}
