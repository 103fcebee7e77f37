class User {
  @Id()
  id: number;

  @Column({ nullable: true })
  age?: number;
}
