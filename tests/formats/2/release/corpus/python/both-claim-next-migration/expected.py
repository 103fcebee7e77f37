VERSION = 3
STEPS = {}


def step(number):
    return lambda run: STEPS.setdefault(number, run)


@step(2)
def add_owner(db):
    db.execute("alter table boats add owner")


@step(3)
def add_berth(db):
    db.execute("alter table boats add berth")


<<<<<<< left -- pleach: `3` would stand twice where all values were distinct
@step(3)
=======
>>>>>>> right
def index_names(db):
    db.execute("create index by_name on boats (name)")
