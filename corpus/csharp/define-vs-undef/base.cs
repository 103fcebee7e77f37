using System.Text;
class Log { }
