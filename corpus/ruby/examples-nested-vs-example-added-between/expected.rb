describe Tide do
<<<<<<< left
  it "turns" do
    turn
  end

=======
>>>>>>> right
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
