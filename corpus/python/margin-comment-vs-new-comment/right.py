def reset(user):
    if user.is_admin:
        audit(user)
        # careful
        # no undo
        purge()
