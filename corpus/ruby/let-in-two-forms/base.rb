describe Cart do
  let(:user) { User.new }
end
