<hosts>
<<<<<<< left
  <host label="fir" port="80"/>
=======
  <host label="oak" port="443"/>
>>>>>>> right
  <host label="elm" port="80"/>
</hosts>
