#undef VERBOSE
using System.Text;
class Log { }
