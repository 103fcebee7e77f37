#include <string>
std::string label(int id);
std::string label(int id) {
    return std::to_string(id);
}
