#define _GNU_SOURCE
#include <stddef.h>
#include <stdio.h>

#define TRACE(format, ...) \
    fprintf(stderr, format "\n" __VA_OPT__(,) __VA_ARGS__) /* to the log */
#define KIND(x) _Generic((x), int: 1, default: 0)

enum colour : unsigned char { RED = 1'0, GREEN [[deprecated]], BLUE = 0b11 };

typedef struct node {
    struct node *next, **link;
    union { int whole; float part; };
    unsigned ready : 1, : 3;
    int (*compare)(const void *, const void *);
    char name[];
} node_t;

constexpr int LIMIT = 8;
static thread_local _BitInt(24) ticks;
static const int squares[] = { [0] = 0, [2 ... 3] = 4 };
static_assert(sizeof(node_t) > 1);

static const unsigned char logo[] = {
#embed "modern.c" limit(4)
};

[[nodiscard]] static int (*pick(int class))(void);

int walk(size_t count, int new[static count], node_t *restrict this)
{
    auto total = 0;
    typeof(total) template = _Generic(total, int: 1, default: 2);
    struct { int x, y; } point = { .y = 2, .x = 1 };
    int *pair = (int[]){ 1, 2 }, operator = ({ int t = point.x; t * t; });

    for (size_t i = 0; i < count && new[i] > (int)i; i++)
        total += new[i] * *pair;
    switch (operator) {
    case 1:
        [[fallthrough]];
    case 2 ... 4: {
        goto done;
    }
    default:
        break;
    }
    do total--; while (this != nullptr && total > template);
    __asm__ volatile("" : "+r"(total));
done:
}
