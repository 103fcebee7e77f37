#ifndef SIZE_H
#define SIZE_H
int width(void);
#endif
