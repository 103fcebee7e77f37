<project>
  <artifactId>pond</artifactId>
  <version>1.4.0</version>
  <dependencies>
    <dependency>
      <groupId>org.pond</groupId>
      <artifactId>newt</artifactId>
<<<<<<< left -- pleach: both sides added `project.dependencies.dependency org.pond newt`, differently: left has `…<version>2.0</version>…`, right `…<version>3.0</version>…`
      <version>2.0</version>
=======
      <version>3.0</version>
>>>>>>> right
    </dependency>
    <dependency>
      <groupId>org.pond</groupId>
      <artifactId>frog</artifactId>
      <version>1.0</version>
    </dependency>
  </dependencies>
</project>
