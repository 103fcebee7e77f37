void work();
void note(int code);

void run() {
    try {
        work();
    } catch (int code) {
        note(code);
    } catch (long) {
        note(1);
    }
}
