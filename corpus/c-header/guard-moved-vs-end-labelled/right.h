#ifndef SIZE_H

int breadth(void);
#endif
#define SIZE_H
