def canonical_address(address):
    return address.strip().lower()


def subscribe(members, address):
    members.add(canonical_address(address))


def member_count(members):
    return len(members)
<<<<<<< left -- pleach: `norm` is now `canonical_address`
=======


def unsubscribe(members, address):
    members.discard(norm(address))
>>>>>>> right
