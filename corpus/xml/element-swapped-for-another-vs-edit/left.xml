<hosts>
  <host label="fir" port="80"/>
  <host label="elm" port="80"/>
</hosts>
