struct head { char tag; int size; };
<<<<<<< left
#ifdef _MSC_VER
#pragma pack(push, 1)
#endif
=======
struct row { char tag; int size; };
>>>>>>> right
struct wire { char tag; int size; };
