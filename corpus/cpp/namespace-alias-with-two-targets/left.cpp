#include <filesystem>
namespace fs = std::filesystem;
