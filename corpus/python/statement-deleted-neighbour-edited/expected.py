def f():
<<<<<<< left
    grant("bob", "read", 30)
=======
    grant("alice", "write", 30)
    grant("bob", "read", 60)
>>>>>>> right
