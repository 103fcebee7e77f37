#if DEBUG
#define VERBOSE
#endif
using System.Text;
class Log { }
