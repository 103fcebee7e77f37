<project>
  <dependencies>
    <dependency><groupId>org.shop</groupId><artifactId>core</artifactId></dependency>
    <dependency><groupId>org.shop</groupId><artifactId>cart</artifactId><type>jar</type><version>4</version></dependency>
  </dependencies>
</project>
