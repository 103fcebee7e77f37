def f():
<<<<<<< left
    if ok:
        grant("bob", "read", 30)
=======
    grant("alice", "write", 30)
    grant("bob", "read", 30)
>>>>>>> right
