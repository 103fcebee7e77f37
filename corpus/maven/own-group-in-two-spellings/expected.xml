<project>
  <groupId>org.shop</groupId>
  <dependencies>
    <dependency><groupId>org.shop</groupId><artifactId>core</artifactId></dependency>
    <dependency>
      <groupId>org.shop</groupId>
<<<<<<< left -- pleach: the new entries `cart` and `cart` can match the same thing, so the order matters
      <artifactId>cart</artifactId>
=======
>>>>>>> right
      <version>3</version>
    </dependency>
    <dependency>
      <groupId>${project.groupId}</groupId>
<<<<<<< left -- pleach: the new entries `cart` and `cart` can match the same thing, so the order matters
=======
      <artifactId>cart</artifactId>
>>>>>>> right
      <version>4</version>
    </dependency>
  </dependencies>
</project>
