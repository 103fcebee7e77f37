def read(parts):
    return {
        "version": parts.pop(),
        "length": parts.pop(),
    }
