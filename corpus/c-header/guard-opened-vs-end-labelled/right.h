#ifndef SIZE_H
int height(void);
#endif
#define SIZE_H
