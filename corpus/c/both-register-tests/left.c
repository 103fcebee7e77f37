int main(void) {
    RUN_TEST(parses);
    RUN_TEST(prints);
    return 0;
}
