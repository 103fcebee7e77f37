describe Tide do
  it "rises" do
    rise
  end

  it "falls" do
    fall
  end
end
