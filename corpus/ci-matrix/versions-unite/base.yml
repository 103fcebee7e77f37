language: go
go:
  - 1.7
  - 1.8
script: make
