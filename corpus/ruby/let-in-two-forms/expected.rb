describe Cart do
  let(:user) { User.new }
<<<<<<< left -- pleach: `item` would be declared twice
  let(:item) { Item.new }
=======
  let!(:item) { Item.create }
>>>>>>> right
end
