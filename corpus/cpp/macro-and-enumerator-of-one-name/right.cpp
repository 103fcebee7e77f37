#include <cstdlib>
enum State { IDLE, BUSY };
int used;
