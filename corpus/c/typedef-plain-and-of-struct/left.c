int used;
typedef int a_t;
