struct head { char tag; int size; };
#ifdef _MSC_VER
#pragma pack(push, 1)
#endif
struct wire { char tag; int size; };
