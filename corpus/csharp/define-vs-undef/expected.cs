<<<<<<< left
#undef VERBOSE
=======
#define VERBOSE
>>>>>>> right
using System.Text;
class Log { }
