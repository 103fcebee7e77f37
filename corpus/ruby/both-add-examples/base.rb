describe Cart do
  it "starts empty" do
    expect(cart).to be_empty
  end
end
