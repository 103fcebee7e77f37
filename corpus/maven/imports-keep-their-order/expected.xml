<project>
  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.shop</groupId><artifactId>core</artifactId></dependency>
<<<<<<< left
      <dependency><groupId>org.web</groupId><artifactId>web-bom</artifactId><scope>import</scope></dependency>
=======
      <dependency><groupId>org.log</groupId><artifactId>log-bom</artifactId><scope>import</scope></dependency>
>>>>>>> right
    </dependencies>
  </dependencyManagement>
</project>
