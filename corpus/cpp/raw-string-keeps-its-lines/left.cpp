const char *usage() {
  const char *text = R"(
  open }
)";
  return text;
}
