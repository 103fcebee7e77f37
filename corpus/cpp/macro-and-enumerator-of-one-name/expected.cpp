#include <cstdlib>
<<<<<<< left -- pleach: `IDLE` would be declared twice
#define IDLE 0
=======
enum State { IDLE, BUSY };
>>>>>>> right
int used;
