const a = (
  <main>
    <Title />
    <Scroll>
      <List items={items} size={2} />
    </Scroll>
  </main>
);
