#include <sys/queue.h>
#include <zlib.h>

#if 0
It isn't code {
#endif

struct job {
    TAILQ_ENTRY(job) entry;
    int PRIVATE(state);
#ifdef TIMED
    long started;
#endif
};
TAILQ_HEAD(jobs, job);

enum step {
    FIRST,
#ifdef TIMED
    TIMER,
#endif
    LAST
};

static const char *names[] = {
#define STEP(name) #name,
    STEP(first)
    STEP(last)
#undef STEP
};

EXPORT handle_t WINAPI open_job(const char *name) __attribute__((nonnull));
void printflike(1, 2) note(const char *, ...);
int old OF((int a, char *b));

int old(a, b)
    int a;
    char *b;
{
    return a + *b;
}

int run(struct jobs *all, int mode)
{
    struct job *job;

    TAILQ_FOREACH(job, all, entry) {
        note("at %" PRIu64 "\n", va_arg(list, unsigned long));
    }
#if defined(FAST) && \
    !defined(SMALL)
    if (mode == 1) {
        return 1;
    } else
#endif
    {
        mode++;
    }
#ifdef WIDE
    if (mode > 64) {
#elifdef NARROW
    if (mode > 8) {
#else
    if (mode > 32) {
#endif
        return -1;
    }
    return 0;
}
