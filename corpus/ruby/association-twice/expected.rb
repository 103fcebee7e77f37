class Cart < Record
  belongs_to :user
<<<<<<< left -- pleach: `items` would be declared twice
  has_many :items, dependent: :destroy
=======
  has_many :items, -> { order(:id) }
>>>>>>> right
end
