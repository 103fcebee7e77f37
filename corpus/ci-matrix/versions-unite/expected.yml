language: go
go:
  - 1.7
  - 1.8
  - 1.9
  - 1.10
script: make
