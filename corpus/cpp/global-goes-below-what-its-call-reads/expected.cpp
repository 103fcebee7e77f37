#include <string>
std::string label(int id);
std::string stem = "item";
std::string first = label(1);
std::string label(int id) {
    return stem + std::to_string(id);
}
