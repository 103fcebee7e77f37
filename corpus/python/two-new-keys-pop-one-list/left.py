def read(parts):
    return {
        "version": parts.pop(),
        "flags": parts.pop(),
    }
