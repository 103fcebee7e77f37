enum Size {
    SMALL,
    LARGE,
    HUGE;

    int rank;
}
