void commit(void);
void report(int code);
void finish(int code);

void save(int error)
{
    if (error != 0) {
        report(error);
    } else {
        finish(0);
    }
}
