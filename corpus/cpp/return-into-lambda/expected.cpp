void later(auto task) { task(); }
void load(int id);
void check(int id);
void store(int id);

void run(int id) {
    later([=] {
    load(id);
    check(id);
<<<<<<< left -- pleach: right added `return;`, left put it in another function
=======
    if (id < 0) return;
>>>>>>> right
    store(id);
    });
}
