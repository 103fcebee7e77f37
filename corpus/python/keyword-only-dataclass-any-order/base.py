@dataclass(kw_only=True)
class Size:
    width: int
    height: int
