#include <memory>
using std::shared_ptr;
