class User {
  @Id()
  id: number;

  @Column()
  name: string;
}
