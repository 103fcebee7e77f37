class Codes {
    static int next = 0;
    static readonly int Open = next++;
<<<<<<< left -- pleach: both sides added code here that acts on `next`, so the order may matter
    static readonly int Close = next++;
=======
    static readonly int Save = next++;
>>>>>>> right
}
