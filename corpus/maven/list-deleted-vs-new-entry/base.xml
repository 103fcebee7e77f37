<project>
  <artifactId>shop</artifactId>
  <modules>
    <module>cart</module>
  </modules>
</project>
