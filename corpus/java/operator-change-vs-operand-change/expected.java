class Totals {
    int sum(int[] values) {
        int sum = 0;
<<<<<<< left
        for (int i = 0; i < values.length; i++) {
=======
        for (int i = 0; i <= values.length - 1; i++) {
>>>>>>> right
            sum += values[i];
        }
        return sum;
    }
}
