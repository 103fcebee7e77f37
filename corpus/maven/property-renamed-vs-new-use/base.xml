<project>
  <properties>
    <netty.version>4.1.0</netty.version>
  </properties>
</project>
