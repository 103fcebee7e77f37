using System.Linq;
using System.Text;
class Log { }
