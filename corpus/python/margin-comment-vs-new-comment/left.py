def reset(user):
    if user.is_admin:
        audit(user)
#        # careful
        purge()
