<project>
  <dependencies>
    <dependency><groupId>org.shop</groupId><artifactId>cart</artifactId><version>3</version></dependency>
    <dependency><groupId>org.shop</groupId><artifactId>core</artifactId></dependency>
  </dependencies>
</project>
