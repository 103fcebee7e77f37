from disk import close, create
