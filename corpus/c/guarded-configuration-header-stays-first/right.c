#if HAVE_CONFIG_H
# include <config.h>
#endif
#include <stdlib.h>
