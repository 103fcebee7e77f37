class Tide {
    /**
     * Gives the height.
     *
     * @return the height
     */
    int at(int hour) { return hour; }
}
