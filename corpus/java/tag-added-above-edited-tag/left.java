class Tide {
    /**
     * Gives the height.
     *
     * @param hour from midnight
     * @return the height
     */
    int at(int hour) { return hour; }
}
