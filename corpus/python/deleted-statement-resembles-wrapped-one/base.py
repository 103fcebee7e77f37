def f():
    grant("alice", "read", 30)
    grant("bob", "read", 30)
