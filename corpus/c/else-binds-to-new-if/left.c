void run(void);
void skip(void);

void step(int a, int b)
{
    if (a)
        if (b)
            run();
}
