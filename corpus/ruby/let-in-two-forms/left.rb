describe Cart do
  let(:user) { User.new }
  let(:item) { Item.new }
end
