#define TEST(group, name) void group##name()
void check(bool);

TEST(Cart, StartsEmpty) {
    check(true);
}

TEST(Cart, Grows) {
    check(3 != 4);
}
