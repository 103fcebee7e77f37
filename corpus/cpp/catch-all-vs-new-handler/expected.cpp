void work();
void note(int code);

void run() {
    try {
        work();
    } catch (int code) {
        note(code);
<<<<<<< left
    } catch (...) {
        note(0);
=======
    } catch (long) {
        note(1);
>>>>>>> right
    }
}
