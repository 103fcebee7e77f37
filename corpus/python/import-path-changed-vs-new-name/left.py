from store import close, create, flush
