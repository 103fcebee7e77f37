int used;
#if defined(TLS) && !defined(SOCKETS)
#error "TLS needs sockets"
#endif
