<project>
  <properties>
    <netty.version>4.1.0</netty.version>
    <codec.version>${netty.version}</codec.version>
  </properties>
</project>
