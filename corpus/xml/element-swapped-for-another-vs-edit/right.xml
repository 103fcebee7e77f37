<hosts>
  <host label="oak" port="443"/>
  <host label="elm" port="80"/>
</hosts>
