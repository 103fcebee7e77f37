#include <cstdlib>
#define IDLE 0
int used;
