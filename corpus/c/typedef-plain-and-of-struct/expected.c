int used;
<<<<<<< left -- pleach: `a_t` would be declared twice
typedef int a_t;
=======
typedef struct { long x; } a_t;
>>>>>>> right
