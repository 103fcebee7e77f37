describe Tide do
  describe "at sea" do
    before { sail }

    it "rises" do
      rise
    end

    it "falls" do
      fall
    end
  end
end
