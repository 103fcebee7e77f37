<project>
  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.shop</groupId><artifactId>core</artifactId></dependency>
      <dependency><groupId>org.log</groupId><artifactId>log-bom</artifactId><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>
</project>
