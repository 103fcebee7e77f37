#include <memory>
using boost::shared_ptr;
