def read(parts):
    return {
        "version": parts.pop(),
    }
