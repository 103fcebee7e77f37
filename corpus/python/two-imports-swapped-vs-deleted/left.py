if x:
    from .b import B
