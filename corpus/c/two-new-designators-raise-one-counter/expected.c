int next;
void f(void) {
    struct ids ids = {
        .open = 1,
<<<<<<< left -- pleach: both sides added code here that acts on `next`, so the order may matter
        .close = next++,
=======
        .save = next++,
>>>>>>> right
    };
}
