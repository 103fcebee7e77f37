int used;
typedef int Id;
