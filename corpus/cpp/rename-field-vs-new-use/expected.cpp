#include <string>
#include <vector>

namespace shop {

struct Base {};
struct Named {};

class Cart : public Base {
public:
    Cart(int owner) : owner_(owner), capacity_(10) {}

    void add(const std::string &item) { items_.push_back(item); }
    int size() const { return count(); }

    int owner() const { return owner_; }
<<<<<<< left -- pleach: `limit_` is now `capacity_`
=======
    int limit() const { return limit_; }
>>>>>>> right

private:
    int count() const { return static_cast<int>(items_.size()); }

    int owner_;
    int capacity_;
    std::vector<std::string> items_;
};

}  // namespace shop
