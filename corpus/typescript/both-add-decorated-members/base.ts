class User {
  @Id()
  id: number;
}
