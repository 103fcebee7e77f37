int used;
#if defined(TLS) && !defined(SOCKETS)
#error "TLS needs sockets"
#endif
#if defined(ZIP) && !defined(FILES)
#error "archives need files"
#endif
