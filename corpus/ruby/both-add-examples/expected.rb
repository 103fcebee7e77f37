describe Cart do
  it "starts empty" do
    expect(cart).to be_empty
  end

  it "grows" do
    expect(cart.add(1).size).to eq 1
  end

  it "has an owner" do
    expect(cart.owner).to be
  end
end
