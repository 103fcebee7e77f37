module Code
  HELLO = 1
  DATA = 2
  ACK = 3
<<<<<<< left -- pleach: `4` would stand twice where all values were distinct
  PING = 4
=======
  CLOSE = 4
>>>>>>> right
end
