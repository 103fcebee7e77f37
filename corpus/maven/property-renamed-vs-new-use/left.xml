<project>
  <properties>
    <version.netty>4.1.0</version.netty>
  </properties>
</project>
