void poll(int id);
void store(int id);
void rest(int id);

void run(int n)
{
    for (int i = 0; i < n; i++) {
    poll(i);
    store(i);
    rest(i);
    }
}
