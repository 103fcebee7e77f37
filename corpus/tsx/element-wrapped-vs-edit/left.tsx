const a = (
  <main>
    <Title />
    <Scroll>
      <List items={items} size={1} />
    </Scroll>
  </main>
);
