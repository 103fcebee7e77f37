def f():
    grant("alice", "read", 30)
