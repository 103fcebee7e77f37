<project>
  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.shop</groupId><artifactId>core</artifactId></dependency>
      <dependency><groupId>org.web</groupId><artifactId>web-bom</artifactId><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>
</project>
