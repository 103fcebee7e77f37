using System;
class Log : Sink
{
    public void Dispose() { }
}
