#include <cstdlib>
int used;
