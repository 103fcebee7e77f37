void run(void);
void skip(void);

void step(int a, int b)
{
    if (a)
<<<<<<< left -- pleach: `if (a)…` would read as other code here
        if (b)
            run();
=======
        run();
>>>>>>> right
    else
        skip();
}
