#include <filesystem>
<<<<<<< left
namespace fs = std::filesystem;
=======
namespace fs = boost::filesystem;
>>>>>>> right
