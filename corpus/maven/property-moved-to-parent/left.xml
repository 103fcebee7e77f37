<project>
  <properties>
    <http.version>${netty.version}</http.version>
  </properties>
</project>
