<project>
  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.shop</groupId><artifactId>core</artifactId></dependency>
    </dependencies>
  </dependencyManagement>
</project>
