#include <string>
#include <vector>

namespace shop {

struct Base {};
struct Named {};

class Cart : public Base {
public:
    Cart(int owner) : owner_(owner), limit_(10) {}

    void add(const std::string &item) { items_.push_back(item); }
    int size() const { return length(); }

    int owner() const { return owner_; }
<<<<<<< left -- pleach: `count` is now `length`
=======
    bool full() const { return count() == limit_; }
>>>>>>> right

private:
    int length() const { return static_cast<int>(items_.size()); }

    int owner_;
    int limit_;
    std::vector<std::string> items_;
};

}  // namespace shop
