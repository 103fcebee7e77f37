module Code
  HELLO = 1
  DATA = 2
  ACK = 3
  CLOSE = 4
end
