using System;
class Log : Sink
<<<<<<< left
    , IDisposable
=======
    , System.IDisposable
>>>>>>> right
{
    public void Dispose() { }
}
