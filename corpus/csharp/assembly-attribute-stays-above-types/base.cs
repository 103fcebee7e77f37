using System;
class Log { }
