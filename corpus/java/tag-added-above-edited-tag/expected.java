class Tide {
    /**
     * Gives the height.
     *
     * @param hour from midnight
     * @return metres above datum
     */
    int at(int hour) { return hour; }
}
