int used;
typedef struct { long x; } a_t;
