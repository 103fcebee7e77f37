describe Cart do
  it "starts empty" do
    expect(cart).to be_empty
  end

  it "has an owner" do
    expect(cart.owner).to be
  end
end
