#include <memory>
<<<<<<< left -- pleach: `shared_ptr` would be declared twice
using std::shared_ptr;
=======
using boost::shared_ptr;
>>>>>>> right
