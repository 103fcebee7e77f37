job:
  os: linux
  cpu: 2
  run: |
    make: all
      done
