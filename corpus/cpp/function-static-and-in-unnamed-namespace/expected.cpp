int used;
<<<<<<< left -- pleach: `pad` would be declared twice
static int pad() { return 1; }
=======
namespace {
int pad() { return 2; }
}
>>>>>>> right
