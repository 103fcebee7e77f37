<project>
  <artifactId>pond</artifactId>
<<<<<<< left
  <version>1.5.0</version>
=======
  <version>1.4.1</version>
>>>>>>> right
  <dependencies>
    <dependency>
      <groupId>org.pond</groupId>
      <artifactId>frog</artifactId>
      <version>1.0</version>
    </dependency>
  </dependencies>
</project>
