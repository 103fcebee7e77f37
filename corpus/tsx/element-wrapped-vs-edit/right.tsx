const a = (
  <main>
    <Title />
    <List items={items} size={2} />
  </main>
);
