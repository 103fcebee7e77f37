<project>
  <build>
    <plugins>
      <plugin><artifactId>compiler</artifactId></plugin>
      <plugin>
        <artifactId>signer</artifactId>
<<<<<<< left -- pleach: the new entries `package` and `package` can match the same thing, so the order matters
        <executions><execution><phase>package</phase></execution></executions>
=======
>>>>>>> right
      </plugin>
      <plugin>
        <artifactId>shade</artifactId>
<<<<<<< left -- pleach: the new entries `package` and `package` can match the same thing, so the order matters
=======
        <executions><execution><phase>package</phase></execution></executions>
>>>>>>> right
      </plugin>
    </plugins>
  </build>
</project>
