#define TRACE
using System;
#if NET8_0_OR_GREATER // A comment.
using System.Collections.Frozen;
#endif

namespace Samples
{
    #region What isn't code

#if NETFRAMEWORK
    [Serializable]
#endif
    public class Whole
    {
#if DEBUG
        int Size() => 1;
#elif TRACE
        int Size() => 2;
#else
        int Size() => 3;
#endif

        void Run()
        {
#pragma warning disable CS0168
            var options = new Options
            {
#if DEBUG
                Verbose = true,
#endif
                Levels = new[]
                {
#if DEBUG
                    0,
#endif
                    1,
                },
            };
#if DEBUG
            Log(options);
#endif
        }
    }

    #endregion

    enum Level
    {
#if DEBUG
        Trace,
#endif
        Error,
    }

    class Split
    {
#if PUBLIC
        public
#else
        internal
#endif
        void Run(bool fast)
        {
#if DEBUG
            if (fast) {
#else
            if (!fast) {
#endif
                Log(1
#if TRACE
                    , 2
#endif
                );
            }
        }
    }

#if NETFRAMEWORK
    class Header : MarshalByRefObject {
#else
    class Header {
#endif
    }
}
