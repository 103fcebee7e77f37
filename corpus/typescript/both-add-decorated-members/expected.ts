class User {
  @Id()
  id: number;

  @Column()
  name: string;

  @Column({ nullable: true })
  age?: number;
}
