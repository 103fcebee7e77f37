#include <vector>

std::vector<long> sizes = {1, 2};
