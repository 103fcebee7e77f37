module;
#include <compare>
export module shop.cart:items;
import std;
import <vector>;

export namespace shop::inline v2 {

template <typename T>
concept Priced = requires(const T &item) {
    { item.price() } -> std::convertible_to<long>;
};

enum class Unit : unsigned char { piece, gram };

template <Priced T, std::size_t N = (4 > 2), template <class> class Store = std::vector>
    requires(N > 0) && std::movable<T>
class [[nodiscard]] Cart final : public Base<T>, private virtual Named {
public:
    using Base<T>::Base;
    using Items = Store<std::pair<T, int>>;
    using enum Unit;

    explicit(N > 1) Cart(int owner = 0) noexcept : Named{"cart"}, owner_(owner) {}
    Cart(const Cart &) = delete("carts are unique");
    ~Cart() override = default;

    auto operator<=>(const Cart &) const = default;
    explicit operator bool() const & { return !items_.empty(); }
    static int operator()(int a, int b) { return a + b; }
    T &operator[](int row, int column);
    auto &&items(this auto &&self) { return self.items_; }
    virtual long total() const pre(owner_ > 0) = 0;
    friend class Till;

private:
    static inline constinit int count = 0;
    int owner_ : 16 = 0;
    [[no_unique_address]] Items items_{};
    long (Cart::*sum_)() const = &Cart::total;
};

template <class T> Cart(T) -> Cart<T>;
extern template class Cart<Book>;

template <typename... Ts> auto first(Ts &&...values) -> Ts...[0] {
    static_assert(sizeof...(Ts) > 0, "none");
    auto all = (0 + ... + values);
    auto [head, ...rest] = std::tuple{std::forward<Ts>(values)...};
    if consteval { return head; }
    if constexpr (std::is_same_v<decltype(head), int>) { return {}; }
    if (auto found = find<int>(all); found && *found < 1'000) { throw std::range_error{u8R"x(a)")x"}; }
    for (int i = 0; const auto &[key, value] : table) { ++i; }
    auto twice = [&, n = 2]<class U>(U x) mutable noexcept -> U { return x * n; };
    auto *cells = new (arena) std::array<int, 2>[3]{};
    delete[] cells;
    return static_cast<int>(twice(5ms).count());
}

Task<int> fetch() try {
    co_yield 1;
    co_return co_await next();
} catch (const std::exception &error) {
    throw;
} catch (...) {
}

long double operator""_kg(long double grams);

}  // namespace shop::inline v2

auto twice = []<class T> [[nodiscard]] (T value) { return value + value; };
template <class... Parts> auto last(Parts... parts) { return parts...[sizeof...(parts) - 1]; }
constexpr auto number_type = ^^unsigned long;
constexpr auto pointer_type = ^^const char*;
typename [:number_type:] counter = 0;
consteval {
    define_aggregate(^^Point, {});
}
int read(Point point) { return point.[:first_member:] + [:constant:]; }
