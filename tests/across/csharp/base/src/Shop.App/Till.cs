using Shop.Core;

namespace Shop.App;

public partial class Till
{
    void Run(Session session)
    {
        // more
    }
}
