from .auth import admin_only
from .cache import cached


@cached(seconds=600)
def public_prices(store):
    return store.prices()


@admin_only
def audit_trail(store):
    return store.events()


<<<<<<< left
@cached(seconds=60)
=======
@admin_only
>>>>>>> right
def monthly_report(store, month):
    return store.totals(month)
