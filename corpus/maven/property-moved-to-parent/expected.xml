<project>
  <properties>
    <codec.version>${netty.version}</codec.version>
    <http.version>${netty.version}</http.version>
  </properties>
</project>
