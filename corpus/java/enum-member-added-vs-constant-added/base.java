enum Size {
    SMALL,
    LARGE
}
