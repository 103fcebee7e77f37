from disk import close, create, reset
