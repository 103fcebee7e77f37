#ifndef SIZE_H
#define SIZE_H
int width(void);
#pragma pack()
#endif SIZE_H
