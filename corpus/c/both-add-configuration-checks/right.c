int used;
#if defined(ZIP) && !defined(FILES)
#error "archives need files"
#endif
