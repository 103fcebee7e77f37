class Codes {
    static int next = 0;
    static final int OPEN = next++;
<<<<<<< left -- pleach: both sides added code here that acts on `next`, so the order may matter
    static final int CLOSE = next++;
=======
    static final int SAVE = next++;
>>>>>>> right
}
