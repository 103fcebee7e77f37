<hosts>
  <host>
<<<<<<< left
    <name>fir</name>
    <port>80</port>
=======
    <name>oak</name>
    <port>443</port>
>>>>>>> right
  </host>
  <host>
    <name>elm</name>
    <port>80</port>
  </host>
</hosts>
