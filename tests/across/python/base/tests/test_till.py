import shop
from shop import session


def test_run():
    pass  # more
