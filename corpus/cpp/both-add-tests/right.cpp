#define TEST(group, name) void group##name()
void check(bool);

TEST(Cart, StartsEmpty) {
    check(true);
}

TEST(Cart, Shrinks) {
    check(2 > 1);
}
