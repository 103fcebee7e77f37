int used;
namespace {
int pad() { return 2; }
}
