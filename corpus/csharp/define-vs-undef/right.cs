#define VERBOSE
using System.Text;
class Log { }
