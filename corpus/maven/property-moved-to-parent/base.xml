<project>
  <properties>
    <netty.version>4.1.0</netty.version>
    <http.version>${netty.version}</http.version>
  </properties>
</project>
