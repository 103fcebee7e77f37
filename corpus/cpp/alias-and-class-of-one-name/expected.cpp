int used;
<<<<<<< left -- pleach: `Id` would be declared twice
using Id = long;
=======
struct Id { long value; };
>>>>>>> right
