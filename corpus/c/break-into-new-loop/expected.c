void poll(int id);
void store(int id);
void rest(int id);

void run(int n)
{
    for (int i = 0; i < n; i++) {
    for (int k = 0; k < 3; k++) {
    poll(i);
    store(i);
<<<<<<< left -- pleach: right added `break;`, left put it in another loop or switch
=======
    if (i > 9) break;
>>>>>>> right
    rest(i);
    }
    }
}
