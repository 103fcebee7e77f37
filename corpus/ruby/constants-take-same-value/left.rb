module Code
  HELLO = 1
  DATA = 2
  ACK = 3
  PING = 4
end
