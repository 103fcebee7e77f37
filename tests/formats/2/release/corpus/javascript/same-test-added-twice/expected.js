describe('stack', () => {
  it('starts empty', () => {});
<<<<<<< left
  it('grows', () => push(1));
=======
  it('grows', () => push(2));
>>>>>>> right
});

run();
