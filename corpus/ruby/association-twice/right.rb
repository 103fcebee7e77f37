class Cart < Record
  belongs_to :user
  has_many :items, -> { order(:id) }
end
