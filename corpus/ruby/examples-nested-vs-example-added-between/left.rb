describe Tide do
  it "rises" do
    rise
  end

  it "turns" do
    turn
  end

  it "falls" do
    fall
  end
end
