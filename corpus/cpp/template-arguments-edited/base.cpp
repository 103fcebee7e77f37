#include <vector>

std::vector<int> sizes = {1, 2};
