int main(void) {
    RUN_TEST(parses);
    RUN_TEST(prints);
    RUN_TEST(merges);
    return 0;
}
