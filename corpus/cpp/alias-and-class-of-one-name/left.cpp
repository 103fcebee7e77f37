int used;
using Id = long;
