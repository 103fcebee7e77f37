#ifndef SIZE_H
<<<<<<< left -- pleach: this would not parse
#define SIZE_H
int width(void);
#pragma pack()
#endif SIZE_H
=======

int breadth(void);
#endif
#define SIZE_H
>>>>>>> right
