#include <string>
std::string label(int id);
std::string stem = "item";
std::string label(int id) {
    return stem + std::to_string(id);
}
