job:
    os: linux
    cpu: 2
