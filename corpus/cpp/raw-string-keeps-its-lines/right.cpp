const char *usage() {
    const char *text = R"(
  open }
  close {
)";
    return text;
}
