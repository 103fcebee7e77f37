using System;
class Log : Sink
    , IDisposable
{
    public void Dispose() { }
}
