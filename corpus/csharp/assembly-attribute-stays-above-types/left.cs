using System;
class Point { }
class Log { }
