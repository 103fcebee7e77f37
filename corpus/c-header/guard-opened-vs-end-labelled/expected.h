#ifndef SIZE_H
<<<<<<< left -- pleach: this would not parse
#define SIZE_H
int width(void);
#endif SIZE_H
=======
int height(void);
#endif
#define SIZE_H
>>>>>>> right
