void later(auto task) { task(); }
void load(int id);
void check(int id);
void store(int id);

void run(int id) {
    load(id);
    check(id);
    store(id);
}
