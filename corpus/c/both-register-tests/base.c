int main(void) {
    RUN_TEST(parses);
    return 0;
}
