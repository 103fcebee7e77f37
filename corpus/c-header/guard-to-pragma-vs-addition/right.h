#ifndef SIZE_H
#define SIZE_H
int width(void);
int height(void);
#endif
