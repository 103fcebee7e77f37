int used;
<<<<<<< left -- pleach: `Id` would be declared twice
using Id = long;
=======
typedef int Id;
>>>>>>> right
