def f():
    grant("alice", "write", 30)
    grant("bob", "read", 30)
