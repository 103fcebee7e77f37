<project>
  <groupId>org.shop</groupId>
  <dependencies>
    <dependency><groupId>org.shop</groupId><artifactId>core</artifactId></dependency>
  </dependencies>
</project>
