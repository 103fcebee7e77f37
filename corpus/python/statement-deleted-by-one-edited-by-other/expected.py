def f():
<<<<<<< left
    grant("bob", "read", 30)
=======
    grant("alice", "read", 30)
>>>>>>> right
