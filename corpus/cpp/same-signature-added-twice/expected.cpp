#include <string>
#include <vector>

namespace shop {

struct Base {};
struct Named {};

class Cart : public Base {
public:
    Cart(int owner) : owner_(owner), limit_(10) {}

    void add(const std::string &item) { items_.push_back(item); }
    int size() const { return count(); }

    int owner() const { return owner_; }
<<<<<<< left
    void remove(int at) {}
=======
    void remove(int index) { items_.pop_back(); }
>>>>>>> right

private:
    int count() const { return static_cast<int>(items_.size()); }

    int owner_;
    int limit_;
    std::vector<std::string> items_;
};

}  // namespace shop
