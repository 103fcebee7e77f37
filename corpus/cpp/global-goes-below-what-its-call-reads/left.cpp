#include <string>
std::string label(int id);
std::string first = label(1);
std::string label(int id) {
    return std::to_string(id);
}
