int main(void) {
    RUN_TEST(parses);
    RUN_TEST(merges);
    return 0;
}
