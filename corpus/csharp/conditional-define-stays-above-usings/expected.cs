#if DEBUG
#define VERBOSE
#endif
using System.Linq;
using System.Text;
class Log { }
