#include <filesystem>
namespace fs = boost::filesystem;
