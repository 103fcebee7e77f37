class Cart < Record
  belongs_to :user
end
