class Tide {
    /**
     * Gives the height.
     *
     * @return metres above datum
     */
    int at(int hour) { return hour; }
}
