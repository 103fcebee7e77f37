<project>
  <build><plugins><plugin>
    <artifactId>maven-compiler-plugin</artifactId>
    <configuration>
      <debug>true</debug>
    </configuration>
  </plugin></plugins></build>
</project>
