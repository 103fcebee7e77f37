void commit(void);
void report(int code);
void finish(int code);

void save(int error)
{
<<<<<<< left
    if (error != 0) {
        report(error);
    } else {
        finish(0);
=======
    if (error == 0) {
        commit();
        finish(0);
    } else {
        report(error);
>>>>>>> right
    }
}
