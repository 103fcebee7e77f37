const a = (
  <main>
    <Title />
    <List items={items} size={1} />
  </main>
);
