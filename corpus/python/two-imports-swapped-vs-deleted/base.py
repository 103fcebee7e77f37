if x:
    from .b import B
    from .a import A
