#include <string>
#include <vector>

namespace shop {

struct Base {};
struct Named {};
struct Timed {};

<<<<<<< left
class Cart : public Base, public Named {
=======
class Cart : public Base, public Timed {
>>>>>>> right
public:
    Cart(int owner) : owner_(owner), limit_(10) {}

    void add(const std::string &item) { items_.push_back(item); }
    int size() const { return count(); }

    int owner() const { return owner_; }

private:
    int count() const { return static_cast<int>(items_.size()); }

    int owner_;
    int limit_;
    std::vector<std::string> items_;
};

}  // namespace shop
