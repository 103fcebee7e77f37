using System;
class Log : Sink
    , System.IDisposable
{
    public void Dispose() { }
}
