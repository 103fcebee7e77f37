#define TEST(group, name) void group##name()
void check(bool);

TEST(Cart, StartsEmpty) {
    check(true);
}

TEST(Cart, Grows) {
<<<<<<< left
    check(1 < 2);
=======
    check(3 != 4);
>>>>>>> right
}
