<hosts>
  <host label="oak" port="80"/>
  <host label="elm" port="80"/>
</hosts>
