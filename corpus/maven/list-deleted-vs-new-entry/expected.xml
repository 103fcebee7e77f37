<project>
  <artifactId>shop</artifactId>
  <modules>
    <module>till</module>
  </modules>
</project>
